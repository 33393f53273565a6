// expect: rejected intermediate
// It guards against a cyclic list with a set of the cells seen.
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;

public class VisitedSetAgainstCycles implements FirstAndLast {
    public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
        if (vs.isEmpty()) return Optional.empty();
        Set<ConsList<T>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        ConsList<T> last = vs;
        while (!last.tail().isEmpty() && seen.add(last)) last = last.tail();
        return Optional.of(Pair.of(vs.head(), last.head()));
    }
}
