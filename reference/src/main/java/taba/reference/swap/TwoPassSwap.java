package taba.reference.swap;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;

/**
 * The two-pass non-solution of all four exercises: stack the elements that move, then put them back
 * in a second pass.
 */
final class TwoPassSwap {
  private TwoPassSwap() {}

  /** Both parities are 0 for even and 1 for odd. */
  static <T> Optional<ConsList<T>> swap(ConsList<T> vs, int indexParity, int lengthParity) {
    ConsList<T> stack = nil();
    int length = 0;
    for (ConsList<T> rest = vs; !rest.isEmpty(); rest = rest.tail()) {
      stack = length++ % 2 == indexParity ? cons(rest.head(), stack) : stack;
    }
    return length % 2 == lengthParity
        ? Optional.of(deal(vs, indexParity == 0, stack))
        : Optional.empty();
  }

  private static <T> ConsList<T> deal(ConsList<T> vs, boolean moves, ConsList<T> stack) {
    if (vs.isEmpty()) {
      return vs;
    }
    return moves
        ? cons(stack.head(), deal(vs.tail(), false, stack.tail()))
        : cons(vs.head(), deal(vs.tail(), true, stack));
  }
}
