// expect: rejected intermediate
// It packs each polynomial into one huge number, which is a copy, and lets BigInteger multiply them.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.math.BigInteger;
import taba.api.ConsList;
import taba.exercises.MultiplyPolynomials;

public class KroneckerSubstitution implements MultiplyPolynomials {
  private static final int WIDTH = 160;

  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    if (vs.isEmpty() || ws.isEmpty()) {
      return nil();
    }
    int count = vs.foldLeft(0, (n, v) -> n + 1) + ws.foldLeft(0, (n, w) -> n + 1) - 1;
    return digits(value(vs).multiply(value(ws)), count);
  }

  private static BigInteger value(ConsList<Long> cs) {
    return cs.foldRight(
        BigInteger.ZERO, (c, higher) -> higher.shiftLeft(WIDTH).add(BigInteger.valueOf(c)));
  }

  private static ConsList<Long> digits(BigInteger number, int count) {
    if (count == 0) {
      return nil();
    }
    BigInteger rounded = number.add(BigInteger.ONE.shiftLeft(WIDTH - 1));
    return cons(number.longValue(), digits(rounded.shiftRight(WIDTH), count - 1));
  }
}
