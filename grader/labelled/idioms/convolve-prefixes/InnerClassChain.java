// expect: accepted
// Each call makes an anonymous inner object whose only link is its implicit outer instance.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolvePrefixes;

public class InnerClassChain implements ConvolvePrefixes {
    private abstract static class Back<A, B> {
        abstract ConsList<Pair<A, B>> resume(ConsList<B> ws, ConsList<Pair<A, B>> pairs);
        Back<A, B> push(A v) {
            return new Back<>() {
                ConsList<Pair<A, B>> resume(ConsList<B> ws, ConsList<Pair<A, B>> pairs) {
                    return outer().resume(ws.tail(), ConsList.cons(Pair.of(v, ws.head()), pairs));
                }
                private Back<A, B> outer() { return Back.this; }
            };
        }
    }
    public <A, B> ConsList<Pair<A, B>> convolvePrefixes(ConsList<A> vs, ConsList<B> ws) {
        Back<A, B> back = new Back<>() {
            ConsList<Pair<A, B>> resume(ConsList<B> rest, ConsList<Pair<A, B>> pairs) { return pairs; }
        };
        for (ConsList<B> rest = ws; !vs.isEmpty() && !rest.isEmpty(); vs = vs.tail(), rest = rest.tail()) back = back.push(vs.head());
        return back.resume(ws, ConsList.nil());
    }
}
