package taba.reference.swap;

import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.SwapOddsOddLength;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link EvensOddDirect} with the roles exchanged: the last cell stays, and the cursor starts at
 * the second.
 */
@Solution(section = "closing", style = Style.DIRECT, calls = "⌊n/2⌋")
public final class OddsOddDirect implements SwapOddsOddLength {
  @Override
  public <T> Optional<ConsList<T>> swapOddsOddLength(ConsList<T> vs) {
    return visit(vs, vs).map(PartialSwap::result);
  }

  private static <T> Optional<PartialSwap<T>> visit(ConsList<T> rest, ConsList<T> vs) {
    if (rest.isEmpty()) {
      return Optional.empty();
    }
    if (rest.tail().isEmpty()) {
      return Optional.of(new PartialSwap<>(vs.tail(), nil()).keep(rest.head()));
    }
    return visit(rest.tail().tail(), vs).map(back -> back.move().keep(rest.head()));
  }
}
