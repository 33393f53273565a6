package taba.reference.diagonals;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * {@link MultiplyReversed} with pairs in place of products: each diagonal is a zip with the
 * reversed copy.
 */
@NonSolution(section = "§7", breaks = Rule.INTERMEDIATE)
public final class CartesianReversed implements CartesianBreadthFirst {
  @Override
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    return ws.isEmpty() ? nil() : pairs(vs, cons(ws.head(), nil()), ws.tail());
  }

  private static <A, B> ConsList<Pair<A, B>> pairs(ConsList<A> vs, ConsList<B> sw, ConsList<B> ws) {
    if (vs.isEmpty()) {
      return nil();
    }
    return zipOnto(
        vs,
        sw,
        ws.isEmpty() ? pairs(vs.tail(), sw, ws) : pairs(vs, cons(ws.head(), sw), ws.tail()));
  }

  private static <A, B> ConsList<Pair<A, B>> zipOnto(
      ConsList<A> xs, ConsList<B> ys, ConsList<Pair<A, B>> later) {
    return xs.isEmpty() || ys.isEmpty()
        ? later
        : cons(Pair.of(xs.head(), ys.head()), zipOnto(xs.tail(), ys.tail(), later));
  }
}
