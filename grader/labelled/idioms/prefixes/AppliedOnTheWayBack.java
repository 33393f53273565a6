// expect: accepted
// Each continuation is applied only after the recursive call has returned.
import java.util.Optional;
import java.util.function.Function;
import taba.api.ConsList;
import taba.exercises.Prefixes;

public class AppliedOnTheWayBack implements Prefixes {
    public <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs) {
        return visit(vs, Function.identity());
    }
    private <T> ConsList<ConsList<T>> visit(ConsList<T> vs, Function<ConsList<T>, ConsList<T>> k) {
        ConsList<ConsList<T>> longer = vs.isEmpty() ? ConsList.nil() : visit(vs.tail(), rest -> k.apply(new ConsList.Cons<>(vs.head(), rest)));
        return ConsList.cons(Optional.of(ConsList.<T>nil()).map(k).orElseThrow(), longer);
    }
}
