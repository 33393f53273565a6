package taba.reference.swap;

import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.SwapOddsEvenLength;
import taba.spi.Solution;
import taba.spi.Style;

/** {@link OddsOddDirect} with the other ending: the calls must use up the list exactly. */
@Solution(section = "closing", style = Style.DIRECT, calls = "⌊n/2⌋")
public final class OddsEvenDirect implements SwapOddsEvenLength {
  @Override
  public <T> Optional<ConsList<T>> swapOddsEvenLength(ConsList<T> vs) {
    return visit(vs, vs).map(PartialSwap::result);
  }

  private static <T> Optional<PartialSwap<T>> visit(ConsList<T> rest, ConsList<T> vs) {
    if (rest.isEmpty()) {
      return Optional.of(new PartialSwap<>(vs.isEmpty() ? vs : vs.tail(), nil()));
    }
    ConsList<T> odd = rest.tail();
    return odd.isEmpty()
        ? Optional.empty()
        : visit(odd.tail(), vs).map(back -> back.move().keep(rest.head()));
  }
}
