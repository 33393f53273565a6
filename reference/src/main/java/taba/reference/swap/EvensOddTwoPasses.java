package taba.reference.swap;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.SwapEvensOddLength;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * What {@link EvensOddDirect} avoids: one pass to stack the even-indexed elements, and another to
 * put them back.
 */
@NonSolution(
    section = "closing",
    breaks = {Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE})
public final class EvensOddTwoPasses implements SwapEvensOddLength {
  @Override
  public <T> Optional<ConsList<T>> swapEvensOddLength(ConsList<T> vs) {
    return TwoPassSwap.swap(vs, 0, 1);
  }
}
