package taba.reference.index;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * {@link IndexLengthReverseNth} mirroring the index in place of the list. It builds nothing, but it
 * still walks the list twice.
 */
@NonSolution(
    section = "§6.1",
    breaks = {Rule.CALLS, Rule.TRAVERSALS})
public final class IndexLengthNth implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    int length = FromLeft.length(vs);
    return index < length ? Optional.of(FromLeft.nth(vs, length - 1 - index)) : Optional.empty();
  }
}
