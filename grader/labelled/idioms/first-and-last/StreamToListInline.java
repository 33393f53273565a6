// expect: rejected intermediate
// A one-liner whose toList holds every element.
import java.util.Optional;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;

public class StreamToListInline implements FirstAndLast {
  @Override
  public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
    return Optional.of(
            Stream.iterate(vs, xs -> !xs.isEmpty(), ConsList::tail).map(ConsList::head).toList())
        .filter(all -> !all.isEmpty())
        .map(all -> Pair.of(all.get(0), all.get(all.size() - 1)));
  }
}
