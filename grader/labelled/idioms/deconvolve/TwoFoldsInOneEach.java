// expect: rejected calls traversals
// One helper, given a projection and a direction, is used for each half.
import java.util.function.Function;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Deconvolve;

public class TwoFoldsInOneEach implements Deconvolve {
    public <A, B> Pair<ConsList<A>, ConsList<B>> deconvolve(ConsList<Pair<A, B>> ps) {
        return Pair.of(half(ps, Pair::first, true), half(ps, Pair::second, false));
    }
    private <P, T> ConsList<T> half(ConsList<P> ps, Function<P, T> part, boolean forward) {
        return forward ? ps.foldRight(ConsList.nil(), (p, ts) -> ConsList.cons(part.apply(p), ts)) : ps.foldLeft(ConsList.nil(), (ts, p) -> ConsList.cons(part.apply(p), ts));
    }
}
