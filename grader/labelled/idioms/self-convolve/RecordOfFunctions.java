// expect: accepted
// The continuation is wrapped in a record, one for each call.
import java.util.function.BiFunction;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class RecordOfFunctions implements SelfConvolve {
    private record K<T>(BiFunction<ConsList<T>, ConsList<Pair<T, T>>, ConsList<Pair<T, T>>> run) {
        K<T> before(T v) {
            return new K<>((ws, pairs) -> run().apply(ws.tail(), ConsList.cons(Pair.of(v, ws.head()), pairs)));
        }
    }
    public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
        return vs.foldLeft(new K<T>((ws, pairs) -> pairs), K::before).run().apply(vs, ConsList.nil());
    }
}
