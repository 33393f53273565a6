// expect: rejected calls intermediate
// partitioningBy splits the elements by parity into two lists, from which the result is woven.
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.exercises.SwapEvensEvenLength;

public class PartitionedByParity implements SwapEvensEvenLength {
  @Override
  public <T> Optional<ConsList<T>> swapEvensEvenLength(ConsList<T> vs) {
    AtomicInteger position = new AtomicInteger();
    return Stream.iterate(vs, xs -> !xs.isEmpty(), ConsList::tail)
        .map(ConsList::head)
        .collect(
            Collectors.collectingAndThen(
                Collectors.partitioningBy(v -> position.getAndIncrement() % 2 == 0),
                sides -> weave(sides.get(true), sides.get(false))));
  }

  static <T> Optional<ConsList<T>> weave(List<T> evens, List<T> odds) {
    if (evens.size() != odds.size()) return Optional.empty();
    ConsList<T> result = ConsList.nil();
    for (int i = 0; i < evens.size(); i++)
      result = ConsList.cons(evens.get(i), ConsList.cons(odds.get(odds.size() - 1 - i), result));
    return Optional.of(result);
  }
}
