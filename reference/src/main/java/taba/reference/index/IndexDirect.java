package taba.reference.index;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;
import taba.reference.index.IntermediateResult.Found;
import taba.reference.index.IntermediateResult.Index;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * Indexing from the right in direct style: the calls go to the end of the list, and the returns
 * count the index down.
 */
@Solution(section = "§6.1.1", style = Style.DIRECT, calls = "n")
public final class IndexDirect implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    return visit(vs, index).answer();
  }

  private static <T> IntermediateResult<T> visit(ConsList<T> vs, int index) {
    if (vs.isEmpty()) {
      return new Index<>(index);
    }
    IntermediateResult<T> result = visit(vs.tail(), index);
    if (result instanceof Index<T> counting) {
      return counting.left() == 0 ? new Found<>(vs.head()) : new Index<>(counting.left() - 1);
    }
    return result;
  }
}
