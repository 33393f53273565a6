// expect: accepted
// One there and back in BigIntegers gives the sum; the closed formula is worked out only to print whether it agrees.
import java.math.BigInteger;
import java.util.stream.IntStream;
import taba.api.ConsList;
import taba.exercises.Catalan;

public class ComparedWithTheBinomial implements Catalan {
  private record Back(ConsList<Long> cursor, BigInteger sum) {}

  private static Back visit(ConsList<Long> rest, ConsList<Long> all) {
    if (rest.isEmpty()) {
      return new Back(all, BigInteger.ZERO);
    }
    Back back = visit(rest.tail(), all);
    BigInteger term = BigInteger.valueOf(rest.head()).multiply(BigInteger.valueOf(back.cursor().head()));
    return new Back(back.cursor().tail(), back.sum().add(term));
  }

  private static BigInteger factorial(int n) {
    return IntStream.rangeClosed(1, n)
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  @Override
  public long nextCatalan(ConsList<Long> cs) {
    BigInteger sum = visit(cs, cs).sum();
    int n = cs.toList().size();
    BigInteger formula = factorial(2 * n).divide(factorial(n).multiply(factorial(n + 1)));
    if (formula.equals(sum)) {
      System.out.println("C(" + n + ") = " + sum + ", as the formula says");
    } else {
      System.out.println("not the Catalan numbers: C(" + n + ") has " + formula.bitLength() + " bits");
    }
    return sum.longValue();
  }
}
