// expect: accepted
// After the loop it looks at the first two cells once more, to treat a singleton apart.
import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;

public class ReadsTheHeadAgainAtTheEnd implements FirstAndLast {
    public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
        T last = vs.foldLeft(null, (before, v) -> v);
        if (vs.isEmpty()) return Optional.empty();
        return Optional.of(Pair.of(vs.head(), vs.tail().isEmpty() ? vs.head() : last));
    }
}
