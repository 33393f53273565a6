// expect: accepted
// TAFA with two stream iterators a fixed distance apart.
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class TwoIterators implements IndexFromRight {
    public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
        if (index < 0) return Optional.empty();
        Iterator<ConsList<T>> lead = Stream.iterate(vs, c -> !c.isEmpty(), ConsList::tail).iterator();
        Iterator<ConsList<T>> lag = Stream.iterate(vs, c -> !c.isEmpty(), ConsList::tail).iterator();
        T found = null;
        for (int i = 0; lead.hasNext(); i++) {
            lead.next();
            if (i >= index) found = lag.next().head();
        }
        return Optional.ofNullable(found);
    }
}
