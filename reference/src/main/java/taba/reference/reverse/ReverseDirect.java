package taba.reference.reverse;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Reverse;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * The self-convolution with only its second components: the calls ignore the elements, and each
 * return moves one from the list to the result.
 */
@Solution(section = "closing", style = Style.DIRECT, calls = "n")
public final class ReverseDirect implements Reverse {
  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    return visit(vs, vs).second();
  }

  private static <T> Pair<ConsList<T>, ConsList<T>> visit(ConsList<T> rest, ConsList<T> vs) {
    if (rest.isEmpty()) {
      return Pair.of(vs, nil());
    }
    var back = visit(rest.tail(), vs);
    return Pair.of(back.first().tail(), cons(back.first().head(), back.second()));
  }
}
