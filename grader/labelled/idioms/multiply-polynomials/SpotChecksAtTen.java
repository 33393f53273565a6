// expect: accepted
// One there and back for each coefficient; the evaluation of all three polynomials at ten and the table of terms per degree are only printed.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.math.BigInteger;
import java.util.Arrays;
import taba.api.ConsList;
import taba.exercises.MultiplyPolynomials;

public class SpotChecksAtTen implements MultiplyPolynomials {
  private static final class Context {
    ConsList<Long> cursor;
    int[] termsPerDegree;
    long multiplications;
  }

  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    if (vs.isEmpty() || ws.isEmpty()) {
      return nil();
    }
    int size = ws.foldRight(vs.foldRight(-1, (v, n) -> n + 1), (w, n) -> n + 1);
    Context context = new Context();
    context.termsPerDegree = new int[size];
    ConsList<Long> product = nil();
    for (int k = size - 1; k >= 0; k--) {
      context.cursor = ws;
      product = cons(sum(vs, 0, k, context), product);
    }
    BigInteger expected = atTen(vs).multiply(atTen(ws));
    System.out.println(expected.equals(atTen(product)) ? "spot check ok" : "SPOT CHECK FAILED");
    System.out.println(context.multiplications + " products " + Arrays.toString(context.termsPerDegree));
    return product;
  }

  private static long sum(ConsList<Long> vs, int i, int k, Context context) {
    if (i > k) {
      return 0;
    }
    if (vs.isEmpty()) {
      context.cursor = context.cursor.tail();
      return sum(vs, i + 1, k, context);
    }
    long sum = sum(vs.tail(), i + 1, k, context);
    if (context.cursor instanceof ConsList.Cons<Long> cell) {
      context.multiplications++;
      context.termsPerDegree[k]++;
      context.cursor = cell.tail();
      sum += vs.head() * cell.head();
    }
    return sum;
  }

  private static BigInteger atTen(ConsList<Long> cs) {
    return cs.foldRight(
        BigInteger.ZERO, (c, higher) -> higher.multiply(BigInteger.TEN).add(BigInteger.valueOf(c)));
  }
}
