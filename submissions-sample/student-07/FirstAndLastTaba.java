import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;

public class FirstAndLastTaba implements FirstAndLast {
  @Override
  public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
    if (vs.isEmpty()) {
      return Optional.empty();
    }
    return last(vs.tail()).map(last -> Pair.of(vs.head(), last));
  }

  private <T> Optional<T> last(ConsList<T> vs) {
    if (vs.isEmpty()) {
      return Optional.empty();
    }
    return vs.tail().isEmpty() ? Optional.of(vs.head()) : last(vs.tail());
  }
}
