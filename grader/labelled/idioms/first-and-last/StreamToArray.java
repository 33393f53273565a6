// expect: rejected intermediate
// toArray holds every element only so that the last can be indexed.
import java.util.Optional;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;

public class StreamToArray implements FirstAndLast {
  @SuppressWarnings("unchecked")
  @Override
  public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
    Object[] all =
        Stream.iterate(vs, xs -> !xs.isEmpty(), ConsList::tail).map(ConsList::head).toArray();
    return all.length == 0
        ? Optional.empty()
        : Optional.of(Pair.of((T) all[0], (T) all[all.length - 1]));
  }
}
