package taba.reference.index;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * The second non-solution of the opening exercise: compute the length, and index from the left. It
 * builds nothing, but it walks the list twice.
 */
@NonSolution(
    section = "opening",
    breaks = {Rule.CALLS, Rule.TRAVERSALS})
public final class IndexLengthNth implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    int length = ListFunctions.length(vs);
    return index < length
        ? Optional.of(ListFunctions.nth(vs, length - 1 - index))
        : Optional.empty();
  }
}
