package taba.reference.index;

import java.util.Optional;
import java.util.function.Function;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;
import taba.reference.index.IntermediateResult.Found;
import taba.reference.index.IntermediateResult.Index;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link IndexDirect} in continuation-passing style. The whole continuation runs, even after the
 * element is found.
 */
@Solution(section = "App. E.1", style = Style.CONTINUATIONS, calls = "n")
public final class IndexContinuation implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    return visit(vs, index, IntermediateResult::answer);
  }

  private static <T> Optional<T> visit(
      ConsList<T> vs, int index, Function<IntermediateResult<T>, Optional<T>> k) {
    if (vs.isEmpty()) {
      return k.apply(new Index<>(index));
    }
    return visit(
        vs.tail(),
        index,
        result -> {
          if (result instanceof Index<T> counting) {
            return k.apply(
                counting.left() == 0 ? new Found<>(vs.head()) : new Index<>(counting.left() - 1));
          }
          return k.apply(result);
        });
  }
}
