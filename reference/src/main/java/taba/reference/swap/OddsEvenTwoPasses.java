package taba.reference.swap;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.SwapOddsEvenLength;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * What {@link OddsEvenDirect} avoids: one pass to stack the odd-indexed elements, and another to
 * put them back.
 */
@NonSolution(
    section = "closing",
    breaks = {Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE})
public final class OddsEvenTwoPasses implements SwapOddsEvenLength {
  @Override
  public <T> Optional<ConsList<T>> swapOddsEvenLength(ConsList<T> vs) {
    return TwoPassSwap.swap(vs, 1, 0);
  }
}
