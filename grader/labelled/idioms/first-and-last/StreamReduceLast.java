// expect: accepted
// One lazy stream over the cells, reduced to its last element.
import java.util.Optional;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;

public class StreamReduceLast implements FirstAndLast {
  @Override
  public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
    return Stream.iterate(vs, xs -> !xs.isEmpty(), ConsList::tail)
        .map(ConsList::head)
        .reduce((earlier, later) -> later)
        .map(last -> Pair.of(vs.head(), last));
  }
}
