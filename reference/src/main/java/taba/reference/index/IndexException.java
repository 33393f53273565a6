package taba.reference.index;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link IndexOneContinuation} back in direct style, throwing where that drops its continuation. An
 * exception cannot be generic, so a local cell carries the element.
 */
@Solution(section = "App. E.4", style = Style.DIRECT, calls = "n")
public final class IndexException implements IndexFromRight {
  private static final class FoundItException extends Exception {
    private static final long serialVersionUID = 1L;

    FoundItException() {
      super(null, null, false, false);
    }
  }

  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    AtomicReference<T> cell = new AtomicReference<>();
    try {
      visit(vs, index, cell);
      return Optional.empty();
    } catch (FoundItException found) {
      return Optional.ofNullable(cell.get());
    }
  }

  private static <T> int visit(ConsList<T> vs, int index, AtomicReference<T> cell)
      throws FoundItException {
    if (vs.isEmpty()) {
      return index;
    }
    int left = visit(vs.tail(), index, cell);
    if (left == 0) {
      cell.set(vs.head());
      throw new FoundItException();
    }
    return left - 1;
  }
}
