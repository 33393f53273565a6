import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class IndexFromRightTaba implements IndexFromRight {
  private static final class FoundIt extends Exception {}

  @Override
  @SuppressWarnings("unchecked")
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    Object[] answer = new Object[1];
    try {
      visit(vs, index, answer);
      return Optional.empty();
    } catch (FoundIt e) {
      return Optional.of((T) answer[0]);
    }
  }

  private int visit(ConsList<?> vs, int index, Object[] answer) throws FoundIt {
    if (vs.isEmpty()) {
      return index;
    }
    int remaining = visit(vs.tail(), index, answer);
    if (remaining == 0) {
      answer[0] = vs.head();
      throw new FoundIt();
    }
    return remaining - 1;
  }
}
