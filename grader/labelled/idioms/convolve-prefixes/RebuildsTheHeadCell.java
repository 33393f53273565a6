// expect: accepted
// A peek helper takes a cell apart and conses it together again before each call.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolvePrefixes;

public class RebuildsTheHeadCell implements ConvolvePrefixes {
    private static <T> ConsList<T> peeked(ConsList<T> vs) {
        return vs.isEmpty() ? vs : ConsList.cons(vs.head(), vs.tail());
    }
    public <A, B> ConsList<Pair<A, B>> convolvePrefixes(ConsList<A> vs, ConsList<B> ws) {
        return visit(vs, ws, ws).second();
    }
    private <A, B> Pair<ConsList<B>, ConsList<Pair<A, B>>> visit(ConsList<A> vs, ConsList<B> ws, ConsList<B> all) {
        if (vs.isEmpty() || ws.isEmpty()) return Pair.of(all, ConsList.nil());
        var below = visit(peeked(vs.tail()), peeked(ws.tail()), all);
        return Pair.of(peeked(below.first().tail()), ConsList.cons(Pair.of(vs.head(), below.first().head()), below.second()));
    }
}
