package taba.reference.diagonals;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.exercises.MultiplyPolynomials;
import taba.spi.Solution;
import taba.spi.Style;

/** One trip there and back for each coefficient, summing products as for the Catalan numbers. */
@Solution(section = "§1", style = Style.DIRECT, calls = "mn")
public final class MultiplyDirect implements MultiplyPolynomials {
  private record Back(ConsList<Long> ys, long sum) {}

  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    return coefficients(Diagonal.first(vs, ws));
  }

  private static ConsList<Long> coefficients(Diagonal<Long, Long> d) {
    return d.width() == 0
        ? nil()
        : cons(visit(d.xs(), d.width(), d.ys()).sum(), coefficients(d.next()));
  }

  private static Back visit(ConsList<Long> xs, int width, ConsList<Long> ys) {
    Back back = width == 1 ? new Back(ys, 0) : visit(xs.tail(), width - 1, ys);
    return new Back(back.ys().tail(), back.sum() + xs.head() * back.ys().head());
  }
}
