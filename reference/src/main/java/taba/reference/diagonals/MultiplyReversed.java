package taba.reference.diagonals;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.exercises.MultiplyPolynomials;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * {@link MultiplyDirect} with no way back: it keeps a reversed copy of the second list so far, and
 * each coefficient is a dot product with that.
 */
@NonSolution(section = "§1", breaks = Rule.INTERMEDIATE)
public final class MultiplyReversed implements MultiplyPolynomials {
  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    return ws.isEmpty() ? nil() : coefficients(vs, cons(ws.head(), nil()), ws.tail());
  }

  private static ConsList<Long> coefficients(
      ConsList<Long> vs, ConsList<Long> sw, ConsList<Long> ws) {
    if (vs.isEmpty()) {
      return nil();
    }
    return cons(
        dot(vs, sw),
        ws.isEmpty()
            ? coefficients(vs.tail(), sw, ws)
            : coefficients(vs, cons(ws.head(), sw), ws.tail()));
  }

  private static long dot(ConsList<Long> xs, ConsList<Long> ys) {
    return xs.isEmpty() || ys.isEmpty() ? 0 : xs.head() * ys.head() + dot(xs.tail(), ys.tail());
  }
}
