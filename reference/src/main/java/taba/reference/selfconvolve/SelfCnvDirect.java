package taba.reference.selfconvolve;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * The self-convolution in direct style. The calls walk the list, and the returns walk it again from
 * the front: each pairs its own element with the head of the list that it is handed.
 */
@Solution(section = "§2.1", style = Style.DIRECT, calls = "n")
public final class SelfCnvDirect implements SelfConvolve {
  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    return visit(vs, vs).second();
  }

  private static <T> Pair<ConsList<T>, ConsList<Pair<T, T>>> visit(
      ConsList<T> rest, ConsList<T> vs) {
    if (rest.isEmpty()) {
      return Pair.of(vs, nil());
    }
    var back = visit(rest.tail(), vs);
    ConsList<T> ws = back.first();
    return Pair.of(ws.tail(), cons(Pair.of(rest.head(), ws.head()), back.second()));
  }
}
