// expect: rejected calls traversals
// The length is handed to a continuation, which looks the element up by a recursion of its own.
import java.util.Optional;
import java.util.function.IntFunction;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class CountThroughAContinuation implements IndexFromRight {
    public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
        return length(vs, 0, n -> index < 0 || index >= n ? Optional.empty() : Optional.of(nth(vs, n - 1 - index)));
    }
    private <R> R length(ConsList<?> vs, int n, IntFunction<R> k) {
        return vs.isEmpty() ? k.apply(n) : length(vs.tail(), n + 1, k);
    }
    private <T> T nth(ConsList<T> vs, int i) {
        return i == 0 ? vs.head() : nth(vs.tail(), i - 1);
    }
}
