// expect: accepted
// The recursive call goes through a Callable and a wrapper that rethrows.
import java.util.AbstractMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class CallableRecursion implements Convolve {
    public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
        return visit(vs, ws).filter(r -> r.getKey().isEmpty()).map(Map.Entry::getValue);
    }
    private static <R> R unchecked(Callable<R> work) {
        try {
            return work.call();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
    private <A, B> Optional<Map.Entry<ConsList<B>, ConsList<Pair<A, B>>>> visit(ConsList<A> vs, ConsList<B> ws) {
        if (vs.isEmpty()) return Optional.of(new AbstractMap.SimpleEntry<>(ws, ConsList.nil()));
        return unchecked(() -> visit(vs.tail(), ws)).filter(r -> !r.getKey().isEmpty())
            .map(r -> new AbstractMap.SimpleEntry<>(r.getKey().tail(), ConsList.cons(Pair.of(vs.head(), r.getKey().head()), r.getValue())));
    }
}
