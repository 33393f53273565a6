// expect: accepted
// A real TABA that prints its result with a fold.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class PrintsTheAnswer implements SelfConvolve {
    public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
        var pairs = visit(vs, vs).second();
        pairs.foldLeft(0, (n, p) -> { System.out.println(p); return n + 1; });
        return pairs;
    }
    private <T> Pair<ConsList<T>, ConsList<Pair<T, T>>> visit(ConsList<T> vs, ConsList<T> all) {
        if (vs.isEmpty()) return Pair.of(all, ConsList.nil());
        var below = visit(vs.tail(), all);
        return Pair.of(below.first().tail(), ConsList.cons(Pair.of(vs.head(), below.first().head()), below.second()));
    }
}
