package taba.reference.swap;

import static taba.api.ConsList.nil;

import java.util.Optional;
import java.util.function.Function;
import taba.api.ConsList;
import taba.exercises.SwapOddsOddLength;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link OddsOddDirect} in continuation-passing style. An even length drops the continuation, so
 * the way back needs no option.
 */
@Solution(section = "closing", style = Style.CONTINUATIONS, calls = "⌊n/2⌋")
public final class OddsOddContinuation implements SwapOddsOddLength {
  @Override
  public <T> Optional<ConsList<T>> swapOddsOddLength(ConsList<T> vs) {
    return visit(vs, vs, PartialSwap::result);
  }

  private static <T> Optional<ConsList<T>> visit(
      ConsList<T> rest, ConsList<T> vs, Function<PartialSwap<T>, ConsList<T>> k) {
    if (rest.isEmpty()) {
      return Optional.empty();
    }
    ConsList<T> odd = rest.tail();
    if (odd.isEmpty()) {
      return Optional.of(k.apply(new PartialSwap<>(vs.tail(), nil()).keep(rest.head())));
    }
    return visit(odd.tail(), vs, back -> k.apply(back.move().keep(rest.head())));
  }
}
