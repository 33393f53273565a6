// expect: accepted
// Each return's tuple keeps the tuple before it, but nothing reads that link.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class TuplesKeepTheirPredecessor implements SelfConvolve {
    private record Back<T>(ConsList<T> rest, ConsList<Pair<T, T>> pairs, Back<T> before) {}
    public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
        return visit(vs, vs).pairs();
    }
    private <T> Back<T> visit(ConsList<T> vs, ConsList<T> all) {
        if (vs.isEmpty()) return new Back<>(all, ConsList.nil(), null);
        Back<T> below = visit(vs.tail(), all);
        return new Back<>(below.rest().tail(), ConsList.cons(Pair.of(vs.head(), below.rest().head()), below.pairs()), below);
    }
}
