package hw6;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class IndexFromRightSolution implements IndexFromRight {
  private static int passed = 0;

  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    if (vs.isEmpty()) {
      return Optional.empty();
    }
    Optional<T> found = indexFromRight(vs.tail(), index);
    return passed++ == index ? Optional.of(vs.head()) : found;
  }
}
