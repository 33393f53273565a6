import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;

public class FirstAndLastImpl implements FirstAndLast {
  @Override
  public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
    if (vs.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(Pair.of(vs.head(), seekEnd(vs, ConsList.nil()).head()));
  }

  private static <T> ConsList<T> seekEnd(ConsList<T> ahead, ConsList<T> behind) {
    return ahead.isEmpty() ? behind : seekEnd(ahead.tail(), ConsList.cons(ahead.head(), behind));
  }
}
