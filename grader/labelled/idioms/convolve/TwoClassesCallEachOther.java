// expect: accepted
// Two objects of different classes take turns, one for each list.
import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class TwoClassesCallEachOther implements Convolve {
    private record Back<A, B>(ConsList<B> rest, ConsList<Pair<A, B>> pairs) {}
    private interface Turn<A, B> { Back<A, B> take(ConsList<A> vs, ConsList<B> ws); }
    private record First<A, B>(ConsList<B> all) implements Turn<A, B> {
        public Back<A, B> take(ConsList<A> vs, ConsList<B> ws) {
            if (vs.isEmpty()) return ws.isEmpty() ? new Back<>(all, ConsList.nil()) : null;
            Back<A, B> below = new Second<A, B>(this).take(vs.tail(), ws);
            return below == null ? null : new Back<>(below.rest().tail(), ConsList.cons(Pair.of(vs.head(), below.rest().head()), below.pairs()));
        }
    }
    private record Second<A, B>(Turn<A, B> other) implements Turn<A, B> {
        public Back<A, B> take(ConsList<A> vs, ConsList<B> ws) {
            return ws.isEmpty() ? null : other.take(vs, ws.tail());
        }
    }
    public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
        return Optional.ofNullable(new First<A, B>(ws).take(vs, ws)).map(Back::pairs);
    }
}
