// expect: accepted
// It conses by appending a list of one in front, with a general recursive append.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolvePrefixes;

public class AppendsSingleton implements ConvolvePrefixes {
    private static <T> ConsList<T> append(ConsList<T> xs, ConsList<T> ys) {
        return xs.isEmpty() ? ys : ConsList.cons(xs.head(), append(xs.tail(), ys));
    }
    public <A, B> ConsList<Pair<A, B>> convolvePrefixes(ConsList<A> vs, ConsList<B> ws) {
        return visit(vs, ws, ws).second();
    }
    private <A, B> Pair<ConsList<B>, ConsList<Pair<A, B>>> visit(ConsList<A> vs, ConsList<B> ws, ConsList<B> all) {
        if (vs.isEmpty() || ws.isEmpty()) return Pair.of(all, ConsList.nil());
        var below = visit(vs.tail(), ws.tail(), all);
        return Pair.of(below.first().tail(), append(ConsList.of(Pair.of(vs.head(), below.first().head())), below.second()));
    }
}
