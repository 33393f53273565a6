package taba.reference.index;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link IndexContinuation} with its continuation split in two: a function from a sum is a pair of
 * functions, one for each case.
 */
@Solution(section = "App. E.4", style = Style.CONTINUATIONS, calls = "n")
public final class IndexSplitContinuation implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    return visit(vs, index, left -> Optional.empty(), Optional::of);
  }

  private static <T> Optional<T> visit(
      ConsList<T> vs,
      int index,
      IntFunction<Optional<T>> counting,
      Function<T, Optional<T>> found) {
    if (vs.isEmpty()) {
      return counting.apply(index);
    }
    return visit(
        vs.tail(),
        index,
        left -> left == 0 ? found.apply(vs.head()) : counting.apply(left - 1),
        found);
  }
}
