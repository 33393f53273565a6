package taba.reference.swap;

import static taba.api.ConsList.nil;

import java.util.Optional;
import java.util.function.Function;
import taba.api.ConsList;
import taba.exercises.SwapEvensEvenLength;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link EvensEvenDirect} in continuation-passing style. An odd length drops the continuation, so
 * the way back needs no option.
 */
@Solution(section = "closing", style = Style.CONTINUATIONS, calls = "⌊n/2⌋")
public final class EvensEvenContinuation implements SwapEvensEvenLength {
  @Override
  public <T> Optional<ConsList<T>> swapEvensEvenLength(ConsList<T> vs) {
    return visit(vs, vs, PartialSwap::result);
  }

  private static <T> Optional<ConsList<T>> visit(
      ConsList<T> rest, ConsList<T> vs, Function<PartialSwap<T>, ConsList<T>> k) {
    if (rest.isEmpty()) {
      return Optional.of(k.apply(new PartialSwap<>(vs, nil())));
    }
    ConsList<T> odd = rest.tail();
    if (odd.isEmpty()) {
      return Optional.empty();
    }
    return visit(odd.tail(), vs, back -> k.apply(back.keep(odd.head()).move()));
  }
}
