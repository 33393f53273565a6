package taba.reference.swap;

import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.SwapEvensOddLength;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * The swap of the even-indexed elements in direct style. The calls must end on a single cell, which
 * moves. Each return then keeps its second element and replaces its first.
 */
@Solution(section = "closing", style = Style.DIRECT, calls = "⌊n/2⌋")
public final class EvensOddDirect implements SwapEvensOddLength {
  @Override
  public <T> Optional<ConsList<T>> swapEvensOddLength(ConsList<T> vs) {
    return visit(vs, vs).map(PartialSwap::result);
  }

  private static <T> Optional<PartialSwap<T>> visit(ConsList<T> rest, ConsList<T> vs) {
    if (rest.isEmpty()) {
      return Optional.empty();
    }
    ConsList<T> odd = rest.tail();
    if (odd.isEmpty()) {
      return Optional.of(new PartialSwap<>(vs, nil()).move());
    }
    return visit(odd.tail(), vs).map(back -> back.keep(odd.head()).move());
  }
}
