// expect: accepted
// The continuations are cast to an intersection type with Serializable.
import java.util.function.BiFunction;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class SerializableIntersection implements SelfConvolve {
    public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
        return visit(vs, vs, (rest, pairs) -> pairs);
    }
    private <T> ConsList<Pair<T, T>> visit(ConsList<T> vs, ConsList<T> all, BiFunction<ConsList<T>, ConsList<Pair<T, T>>, ConsList<Pair<T, T>>> k) {
        if (vs.isEmpty()) return k.apply(all, ConsList.nil());
        return visit(vs.tail(), all, (BiFunction<ConsList<T>, ConsList<Pair<T, T>>, ConsList<Pair<T, T>>> & java.io.Serializable)
            (ws, pairs) -> k.apply(ws.tail(), ConsList.cons(Pair.of(vs.head(), ws.head()), pairs)));
    }
}
