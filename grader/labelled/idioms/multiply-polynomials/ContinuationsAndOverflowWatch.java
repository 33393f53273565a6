// expect: accepted
// Each coefficient is one there and back in continuation-passing style; every term is also worked out in BigIntegers only to warn of overflow.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import taba.api.ConsList;
import taba.exercises.MultiplyPolynomials;

public class ContinuationsAndOverflowWatch implements MultiplyPolynomials {
  private interface Back {
    long apply(ConsList<Long> ws, long sum);
  }

  private final Map<Integer, BigInteger> exact = new TreeMap<>();

  private long coefficient(int degree, ConsList<Long> vs, int length, ConsList<Long> ws, Back k) {
    if (length == 0) {
      return k.apply(ws, 0);
    }
    long v = vs.head();
    return coefficient(
        degree,
        vs.tail(),
        length - 1,
        ws,
        (cursor, sum) -> {
          long w = cursor.head();
          exact.merge(degree, BigInteger.valueOf(v).multiply(BigInteger.valueOf(w)), BigInteger::add);
          return k.apply(cursor.tail(), sum + v * w);
        });
  }

  private ConsList<Long> from(int degree, int m, int n, ConsList<Long> vs, ConsList<Long> ws) {
    int length = Math.min(degree + 1, m) - Math.max(0, degree + 1 - n);
    if (length <= 0) {
      return nil();
    }
    long c = coefficient(degree, vs, length, ws, (cursor, sum) -> sum);
    int next = degree + 1;
    return cons(c, from(next, m, n, next >= n ? vs.tail() : vs, next >= m ? ws.tail() : ws));
  }

  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    exact.clear();
    ConsList<Long> product =
        from(0, vs.foldLeft(0, (m, v) -> m + 1), ws.foldLeft(0, (n, w) -> n + 1), vs, ws);
    exact.entrySet().stream()
        .filter(e -> e.getValue().bitLength() > 62)
        .forEach(e -> System.err.println("degree " + e.getKey() + " is close to overflow"));
    return product;
  }
}
