package taba.reference.index;

import java.util.Optional;
import java.util.function.Function;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link IndexDirect} in continuation-passing style. The whole continuation runs, even after the
 * element is found.
 */
@Solution(section = "App. E", style = Style.CONTINUATIONS, calls = "n")
public final class IndexContinuation implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    return visit(vs, index, Search::found);
  }

  private static <T> Optional<T> visit(
      ConsList<T> vs, int index, Function<Search<T>, Optional<T>> k) {
    if (vs.isEmpty()) {
      return k.apply(new Search.Counting<>(index));
    }
    return visit(vs.tail(), index, search -> k.apply(search.past(vs.head())));
  }
}
