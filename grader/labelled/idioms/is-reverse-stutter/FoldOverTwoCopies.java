// expect: accepted
// Each return of the outer fold runs an inner fold over a list of two copies.
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IsReverseStutter;

public class FoldOverTwoCopies implements IsReverseStutter {
    public <T> boolean isReverseStutter(ConsList<T> vs, ConsList<T> ws) {
        return vs.foldRight(Optional.of(ws), (v, rest) -> ConsList.of(v, v).foldRight(rest, this::expect)).filter(ConsList::isEmpty).isPresent();
    }
    private <T> Optional<ConsList<T>> expect(T v, Optional<ConsList<T>> rest) {
        return rest.filter(ws -> !ws.isEmpty() && ws.head().equals(v)).map(ConsList::tail);
    }
}
