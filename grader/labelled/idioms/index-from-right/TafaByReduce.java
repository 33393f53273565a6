// expect: accepted
// TAFA as one stream: skip sends the lead ahead and reduce slides the lagging cursor.
import java.util.Optional;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class TafaByReduce implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    return Optional.ofNullable(
            Stream.iterate(vs, xs -> !xs.isEmpty(), ConsList::tail)
                .skip(index)
                .reduce(null, (lag, lead) -> lag == null ? vs : lag.tail()))
        .map(ConsList::head);
  }
}
