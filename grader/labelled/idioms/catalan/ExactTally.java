// expect: accepted
// One descent; each return multiplies its element by the cursor's in BigIntegers and adds it to an immutable tally.
import java.math.BigInteger;
import taba.api.ConsList;
import taba.exercises.Catalan;

public class ExactTally implements Catalan {
  private record Tally(ConsList<Long> cursor, BigInteger sum) {
    Tally plus(long c) {
      BigInteger product = BigInteger.valueOf(c).multiply(BigInteger.valueOf(cursor.head()));
      return new Tally(cursor.tail(), sum.add(product));
    }
  }

  @Override
  public long nextCatalan(ConsList<Long> cs) {
    BigInteger sum = visit(cs, new Tally(cs, BigInteger.ZERO)).sum();
    if (sum.bitLength() > 62) {
      System.err.println("close to the limit: " + sum.toString(16));
    }
    return sum.longValue();
  }

  private static Tally visit(ConsList<Long> rest, Tally start) {
    return rest instanceof ConsList.Cons<Long> cell
        ? visit(cell.tail(), start).plus(cell.head())
        : start;
  }
}
