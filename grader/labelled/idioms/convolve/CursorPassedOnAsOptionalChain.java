// expect: accepted
// A loop composes Kleisli arrows of Optional through a generic helper.
import java.util.Optional;
import java.util.function.Function;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class CursorPassedOnAsOptionalChain implements Convolve {
    private static <S> Function<S, Optional<S>> then(Function<S, Optional<S>> f, Function<S, Optional<S>> g) {
        return f.andThen(s -> s.flatMap(g));
    }
    public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
        Function<Pair<ConsList<B>, ConsList<Pair<A, B>>>, Optional<Pair<ConsList<B>, ConsList<Pair<A, B>>>>> k = s -> Optional.of(s).filter(t -> t.first().isEmpty());
        for (; !vs.isEmpty(); vs = vs.tail()) {
            A v = vs.head();
            k = then(s -> s.first().isEmpty() ? Optional.empty() : Optional.of(Pair.of(s.first().tail(), ConsList.cons(Pair.of(v, s.first().head()), s.second()))), k);
        }
        return k.apply(Pair.of(ws, ConsList.nil())).map(Pair::second);
    }
}
