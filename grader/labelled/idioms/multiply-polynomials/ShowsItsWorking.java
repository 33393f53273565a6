// expect: accepted
// One there and back for each coefficient; the written-out sums and the pretty-printed polynomials are only shown.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.StringJoiner;
import taba.api.ConsList;
import taba.exercises.MultiplyPolynomials;

public class ShowsItsWorking implements MultiplyPolynomials {
  private ConsList<Long> cursor;

  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    if (vs.isEmpty() || ws.isEmpty()) {
      return nil();
    }
    ConsList<Long> product = nil();
    for (int k = length(vs) + length(ws) - 2; k >= 0; k--) {
      StringJoiner working = new StringJoiner(" + ", "c" + k + " = ", "");
      long c = coefficient(vs, k, ws, working);
      System.out.println(working + " = " + c);
      product = cons(c, product);
    }
    System.out.println("(" + pretty(vs) + ") * (" + pretty(ws) + ") = " + pretty(product));
    return product;
  }

  private long coefficient(ConsList<Long> vs, int j, ConsList<Long> ws, StringJoiner working) {
    if (vs.isEmpty() || j < 0) {
      cursor = ws;
      for (int skipped = 0; skipped <= j; skipped++) {
        cursor = cursor.tail();
      }
      return 0;
    }
    long sum = coefficient(vs.tail(), j - 1, ws, working);
    if (cursor.isEmpty()) {
      return sum;
    }
    long w = cursor.head();
    cursor = cursor.tail();
    working.add(vs.head() + "*" + w);
    return sum + vs.head() * w;
  }

  private static int length(ConsList<Long> cs) {
    return cs.foldLeft(0, (n, c) -> n + 1);
  }

  private static String pretty(ConsList<Long> cs) {
    String[] terms = new String[length(cs)];
    for (int i = 0; i < terms.length; i++, cs = cs.tail()) {
      terms[terms.length - 1 - i] = cs.head() + (i == 0 ? "" : "x^" + i);
    }
    return String.join(" + ", terms);
  }
}
