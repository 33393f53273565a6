// expect: accepted
// Remembers the last question's hashCode, which walks the list, but never reads it.
import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;

public class RemembersHashCode implements FirstAndLast {
  private int lastQuestion;

  @Override
  public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
    lastQuestion = vs.hashCode();
    if (vs.isEmpty()) return Optional.empty();
    ConsList<T> last = vs;
    while (!last.tail().isEmpty()) last = last.tail();
    return Optional.of(Pair.of(vs.head(), last.head()));
  }
}
