// expect: accepted
// The calls go to the middle and the returns walk the second half in BigIntegers; the small prime factors and the ratios of neighbours are only printed.
import java.math.BigInteger;
import java.util.StringJoiner;
import taba.api.ConsList;
import taba.exercises.Catalan;

public class FactorsItsAnswer implements Catalan {
  private ConsList<Long> second;

  private BigInteger half(ConsList<Long> slow, ConsList<Long> fast) {
    if (fast.isEmpty()) {
      second = slow;
      return BigInteger.ZERO;
    }
    BigInteger c = BigInteger.valueOf(slow.head());
    if (fast.tail().isEmpty()) {
      second = slow.tail();
      return c.pow(2);
    }
    BigInteger inner = half(slow.tail(), fast.tail().tail());
    BigInteger product = c.multiply(BigInteger.valueOf(second.head()));
    second = second.tail();
    return inner.add(product.shiftLeft(1));
  }

  private static String smallFactors(long number) {
    StringJoiner factors = new StringJoiner(" * ");
    for (int p = 2; p < 500 && number != 0; p++) {
      for (; number % p == 0; number /= p) {
        factors.add(Integer.toString(p));
      }
    }
    return factors.add(Long.toString(number)).toString();
  }

  @Override
  public long nextCatalan(ConsList<Long> cs) {
    long next = half(cs, cs).longValue();
    System.out.println(next + " = " + smallFactors(next));
    for (ConsList<Long> c = cs; !c.isEmpty() && !c.tail().isEmpty(); c = c.tail()) {
      System.out.printf("%.3f ", (double) c.tail().head() / c.head());
    }
    System.out.println("(should tend to 4)");
    return next;
  }
}
