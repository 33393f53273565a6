// expect: accepted
// Each coefficient is one there and back, cut short by an exception that carries the sum when the returns run off ws.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.MultiplyPolynomials;

public class ThrowsWhenTheCursorRunsOut implements MultiplyPolynomials {
  private static final class Exhausted extends Exception {
    final long sum;

    Exhausted(long sum) {
      super(null, null, false, false);
      this.sum = sum;
    }
  }

  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    return vs.isEmpty() || ws.isEmpty() ? nil() : from(vs, vs, ws);
  }

  /** The stretch of vs grows up to its last cell; after that, ws is dropped from the front. */
  private static ConsList<Long> from(ConsList<Long> vs, ConsList<Long> last, ConsList<Long> ws) {
    if (ws.isEmpty()) {
      return nil();
    }
    long coefficient;
    try {
      coefficient = dot(vs, last, ws).second();
    } catch (Exhausted early) {
      coefficient = early.sum;
    }
    boolean full = last.tail().isEmpty();
    return cons(coefficient, full ? from(vs, last, ws.tail()) : from(vs, last.tail(), ws));
  }

  private static Pair<ConsList<Long>, Long> dot(
      ConsList<Long> cell, ConsList<Long> last, ConsList<Long> ws) throws Exhausted {
    Pair<ConsList<Long>, Long> back = cell == last ? Pair.of(ws, 0L) : dot(cell.tail(), last, ws);
    if (back.first().isEmpty()) {
      throw new Exhausted(back.second());
    }
    return Pair.of(back.first().tail(), back.second() + cell.head() * back.first().head());
  }
}
