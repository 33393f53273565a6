package cps;

import taba.api.ConsList;
import taba.exercises.MultiplyPolynomials;

public class MultiplyPolynomialsK extends Diagonals<Long, Long, ConsList<Long>>
    implements MultiplyPolynomials {
  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    return fold(vs, ws, ConsList.nil());
  }

  @Override
  ConsList<Long> startDiagonal(ConsList<Long> later) {
    return ConsList.cons(0L, later);
  }

  @Override
  ConsList<Long> add(Long x, Long y, ConsList<Long> acc) {
    return ConsList.cons(acc.head() + x * y, acc.tail());
  }
}
