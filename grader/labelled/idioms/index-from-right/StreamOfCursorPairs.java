// expect: accepted
// TAFA as two streams: one sends the lead ahead, and the other slides a Pair of cursors.
import java.util.Optional;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.IndexFromRight;

public class StreamOfCursorPairs implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    return Stream.iterate(vs, xs -> !xs.isEmpty(), ConsList::tail)
        .skip(index)
        .findFirst()
        .flatMap(
            lead ->
                Stream.iterate(Pair.of(lead, vs), p -> Pair.of(p.first().tail(), p.second().tail()))
                    .dropWhile(p -> !p.first().tail().isEmpty())
                    .findFirst())
        .map(p -> p.second().head());
  }
}
