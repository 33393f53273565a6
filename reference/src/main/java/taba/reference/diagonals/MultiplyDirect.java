package taba.reference.diagonals;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.exercises.MultiplyPolynomials;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * Polynomial multiplication with one recursion for each coefficient, which sums products on the way
 * back as for the Catalan numbers.
 */
@Solution(section = "§1", style = Style.DIRECT, calls = "mn")
public final class MultiplyDirect implements MultiplyPolynomials {
  private record Returned(ConsList<Long> ys, long sum) {}

  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    return coefficients(DiagonalCursor.first(vs, ws));
  }

  private static ConsList<Long> coefficients(DiagonalCursor<Long, Long> d) {
    return d.width() == 0
        ? nil()
        : cons(visit(d.xs(), d.width(), d.ys()).sum(), coefficients(d.next()));
  }

  private static Returned visit(ConsList<Long> xs, int width, ConsList<Long> ys) {
    Returned back = width == 1 ? new Returned(ys, 0) : visit(xs.tail(), width - 1, ys);
    return new Returned(back.ys().tail(), back.sum() + xs.head() * back.ys().head());
  }
}
