// expect: accepted
// A Collector of its own keeps the first and the latest element in an array.
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;

public class CollectorOfTwo implements FirstAndLast {
    @SuppressWarnings("unchecked")
    public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
        Object[] ends = Stream.iterate(vs, c -> !c.isEmpty(), ConsList::tail).map(ConsList::head)
            .collect(() -> new Object[2], (a, v) -> a[a[0] == null ? 0 : 1] = v, (a, b) -> {});
        return Optional.ofNullable((T) ends[0]).map(first -> Pair.of(first, Objects.requireNonNullElse((T) ends[1], first)));
    }
}
