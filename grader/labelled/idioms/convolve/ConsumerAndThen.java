// expect: accepted
// The continuation is a Consumer of a mutable state, composed with andThen in a do-while loop.
import java.util.Optional;
import java.util.function.Consumer;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class ConsumerAndThen implements Convolve {
    private static final class State<A, B> {
        ConsList<B> rest;
        ConsList<Pair<A, B>> pairs = ConsList.nil();
        boolean failed;
    }
    public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
        if (vs.isEmpty()) return ws.isEmpty() ? Optional.of(ConsList.nil()) : Optional.empty();
        Consumer<State<A, B>> back = state -> state.failed |= !state.rest.isEmpty();
        do {
            back = Convolution.<A, B>step(vs.head()).andThen(back);
            vs = vs.tail();
        } while (!vs.isEmpty());
        State<A, B> state = new State<>();
        state.rest = ws;
        back.accept(state);
        return state.failed ? Optional.empty() : Optional.of(state.pairs);
    }
    private interface Convolution {
        static <A, B> Consumer<State<A, B>> step(A v) {
            return state -> {
                if (state.rest.isEmpty()) {
                    state.failed = true;
                } else {
                    state.pairs = ConsList.cons(Pair.of(v, state.rest.head()), state.pairs);
                    state.rest = state.rest.tail();
                }
            };
        }
    }
}
