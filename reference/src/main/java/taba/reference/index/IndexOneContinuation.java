package taba.reference.index;

import java.util.Optional;
import java.util.function.IntFunction;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link IndexSplitContinuation} without its second continuation, which never changes. Finding the
 * element drops the rest of the first.
 */
@Solution(section = "App. E.4", style = Style.CONTINUATIONS, calls = "n")
public final class IndexOneContinuation implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    return visit(vs, index, left -> Optional.empty());
  }

  private static <T> Optional<T> visit(ConsList<T> vs, int index, IntFunction<Optional<T>> k) {
    if (vs.isEmpty()) {
      return k.apply(index);
    }
    return visit(vs.tail(), index, left -> left == 0 ? Optional.of(vs.head()) : k.apply(left - 1));
  }
}
