// expect: accepted
// A stream of at most one cursor stands in for Optional.
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class StreamFlatMapMonad implements AreReverses {
    public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
        return visit(vs, ws).anyMatch(ConsList::isEmpty);
    }
    private <T> Stream<ConsList<T>> visit(ConsList<T> vs, ConsList<T> ws) {
        if (vs.isEmpty()) return Stream.of(ws);
        return visit(vs.tail(), ws).filter(rest -> !rest.isEmpty() && rest.head().equals(vs.head())).map(ConsList::tail);
    }
}
