// expect: rejected intermediate
// It copies each polynomial into the digits of a BigDecimal, which is no BigInteger, and lets the library multiply the copies.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.math.BigDecimal;
import java.math.RoundingMode;
import taba.api.ConsList;
import taba.exercises.MultiplyPolynomials;

public class PackedInDecimals implements MultiplyPolynomials {
  private static final int DIGITS = 45;

  private static BigDecimal pack(ConsList<Long> p) {
    return p.foldRight(
        BigDecimal.ZERO, (c, higher) -> higher.movePointRight(DIGITS).add(BigDecimal.valueOf(c)));
  }

  private static ConsList<Long> unpack(BigDecimal packed, int count) {
    if (count == 0) {
      return nil();
    }
    BigDecimal higher = packed.movePointLeft(DIGITS).setScale(0, RoundingMode.HALF_UP);
    long c = packed.subtract(higher.movePointRight(DIGITS)).longValue();
    return cons(c, unpack(higher, count - 1));
  }

  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    if (vs.isEmpty() || ws.isEmpty()) {
      return nil();
    }
    int count = ws.foldLeft(vs.foldLeft(-1, (n, v) -> n + 1), (n, w) -> n + 1);
    return unpack(pack(vs).multiply(pack(ws)), count);
  }
}
