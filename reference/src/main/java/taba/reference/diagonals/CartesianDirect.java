package taba.reference.diagonals;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link MultiplyDirect} with pairs in place of products. The returns put each diagonal straight in
 * front of the later ones.
 */
@Solution(section = "§7", style = Style.DIRECT, calls = "mn")
public final class CartesianDirect implements CartesianBreadthFirst {
  private record Returned<A, B>(ConsList<B> ys, ConsList<Pair<A, B>> pairs) {}

  @Override
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    return pairs(DiagonalCursor.first(vs, ws));
  }

  private static <A, B> ConsList<Pair<A, B>> pairs(DiagonalCursor<A, B> d) {
    return d.width() == 0
        ? nil()
        : visit(d.xs(), d.width(), new Returned<>(d.ys(), pairs(d.next()))).pairs();
  }

  private static <A, B> Returned<A, B> visit(ConsList<A> xs, int width, Returned<A, B> start) {
    Returned<A, B> back = width == 1 ? start : visit(xs.tail(), width - 1, start);
    return new Returned<>(
        back.ys().tail(), cons(Pair.of(xs.head(), back.ys().head()), back.pairs()));
  }
}
