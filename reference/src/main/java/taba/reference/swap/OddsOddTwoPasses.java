package taba.reference.swap;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.SwapOddsOddLength;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * What {@link OddsOddDirect} avoids: one pass to stack the odd-indexed elements, and another to put
 * them back.
 */
@NonSolution(
    section = "closing",
    breaks = {Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE})
public final class OddsOddTwoPasses implements SwapOddsOddLength {
  @Override
  public <T> Optional<ConsList<T>> swapOddsOddLength(ConsList<T> vs) {
    return TwoPassSwap.swap(vs, 1, 1);
  }
}
