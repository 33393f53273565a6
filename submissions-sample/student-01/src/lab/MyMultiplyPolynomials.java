package lab;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.MultiplyPolynomials;

public class MyMultiplyPolynomials implements MultiplyPolynomials {
  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    return from(new Window<>(vs, vs, ws, ws));
  }

  private ConsList<Long> from(Window<Long, Long> w) {
    if (w.isEmpty()) {
      return ConsList.nil();
    }
    return ConsList.cons(sum(w.xs(), w).second(), from(w.next()));
  }

  private Pair<ConsList<Long>, Long> sum(ConsList<Long> xs, Window<Long, Long> w) {
    Pair<ConsList<Long>, Long> back = xs == w.lastX() ? Pair.of(w.ys(), 0L) : sum(xs.tail(), w);
    return Pair.of(back.first().tail(), back.second() + xs.head() * back.first().head());
  }
}
