// expect: accepted
// One walk, by an inherited default method that happens to be called parallelWalk.
import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;

public class HelperNamedParallel implements FirstAndLast {
    private interface Walker {
        default <T> T parallelWalk(ConsList<T> vs) {
            return vs.tail().isEmpty() ? vs.head() : parallelWalk(vs.tail());
        }
    }
    private static final class Last implements Walker {}
    public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
        return vs.isEmpty() ? Optional.empty() : Optional.of(Pair.of(vs.head(), new Last().parallelWalk(vs)));
    }
}
