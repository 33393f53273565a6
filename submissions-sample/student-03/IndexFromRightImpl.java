import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class IndexFromRightImpl implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    int length = vs.foldLeft(0, (count, v) -> count + 1);
    if (index >= length) {
      return Optional.empty();
    }
    ConsList<T> rest = vs;
    for (int i = 0; i < length - 1 - index; i++) {
      rest = rest.tail();
    }
    return Optional.of(rest.head());
  }
}
