// expect: accepted
// A loop over five sanity checks comes first, and does not grow with the input.
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class LoopOverChecks implements SelfConvolve {
    private static final List<Predicate<ConsList<?>>> CHECKS = List.of(Objects::nonNull, c -> !c.isEmpty(), c -> c.head() != null, c -> c.tail() != null, c -> c.tail() != c);
    public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
        for (Predicate<ConsList<?>> check : CHECKS) if (!vs.isEmpty() && !check.test(vs)) throw new IllegalArgumentException();
        return visit(vs, vs).second();
    }
    private <T> Pair<ConsList<T>, ConsList<Pair<T, T>>> visit(ConsList<T> vs, ConsList<T> all) {
        if (vs.isEmpty()) return Pair.of(all, ConsList.nil());
        var below = visit(vs.tail(), all);
        return Pair.of(below.first().tail(), ConsList.cons(Pair.of(vs.head(), below.first().head()), below.second()));
    }
}
