// expect: accepted
// An assert would walk the list at every return, but assertions are off.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class AssertsItsInvariant implements SelfConvolve {
    public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
        return visit(vs, vs).second();
    }
    private <T> Pair<ConsList<T>, ConsList<Pair<T, T>>> visit(ConsList<T> vs, ConsList<T> all) {
        if (vs.isEmpty()) return Pair.of(all, ConsList.nil());
        var below = visit(vs.tail(), all);
        assert length(below.second()) + 1 == length(vs) : "one pair for each element of " + vs;
        return Pair.of(below.first().tail(), ConsList.cons(Pair.of(vs.head(), below.first().head()), below.second()));
    }
    private static int length(ConsList<?> vs) {
        return vs.isEmpty() ? 0 : 1 + length(vs.tail());
    }
}
