// expect: rejected calls intermediate
// One pipeline whose sorted stage buffers the whole list in reverse.
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class SortedThenSkip implements IndexFromRight {
  record Numbered<T>(int position, T value) {}

  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    AtomicInteger position = new AtomicInteger();
    return Stream.iterate(vs, xs -> !xs.isEmpty(), ConsList::tail)
        .map(xs -> new Numbered<>(position.getAndIncrement(), xs.head()))
        .sorted((a, b) -> b.position() - a.position())
        .skip(index)
        .findFirst()
        .map(Numbered::value);
  }
}
