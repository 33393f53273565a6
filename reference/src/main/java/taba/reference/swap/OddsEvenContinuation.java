package taba.reference.swap;

import static taba.api.ConsList.nil;

import java.util.Optional;
import java.util.function.Function;
import taba.api.ConsList;
import taba.exercises.SwapOddsEvenLength;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link OddsEvenDirect} in continuation-passing style. An odd length drops the continuation, so
 * the way back needs no option.
 */
@Solution(section = "closing", style = Style.CONTINUATIONS, calls = "⌊n/2⌋")
public final class OddsEvenContinuation implements SwapOddsEvenLength {
  @Override
  public <T> Optional<ConsList<T>> swapOddsEvenLength(ConsList<T> vs) {
    return visit(vs, vs, PartialSwap::result);
  }

  private static <T> Optional<ConsList<T>> visit(
      ConsList<T> rest, ConsList<T> vs, Function<PartialSwap<T>, ConsList<T>> k) {
    if (rest.isEmpty()) {
      return Optional.of(k.apply(new PartialSwap<>(vs.isEmpty() ? vs : vs.tail(), nil())));
    }
    ConsList<T> odd = rest.tail();
    if (odd.isEmpty()) {
      return Optional.empty();
    }
    return visit(odd.tail(), vs, back -> k.apply(back.move().keep(rest.head())));
  }
}
