// expect: rejected calls intermediate
// No collection is named, but sorted buffers the whole stream to bring the last element first.
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;

public class SortedByPosition implements FirstAndLast {
  @Override
  public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
    AtomicInteger position = new AtomicInteger();
    return Stream.iterate(vs, xs -> !xs.isEmpty(), ConsList::tail)
        .map(xs -> Pair.of(position.getAndDecrement(), xs.head()))
        .sorted(Comparator.comparing(Pair::first))
        .findFirst()
        .map(last -> Pair.of(vs.head(), last.second()));
  }
}
