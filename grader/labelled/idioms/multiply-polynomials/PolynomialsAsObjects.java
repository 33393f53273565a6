// expect: accepted
// A Polynomial class wraps the list, and its times takes each coefficient by one there and back; the sparkline is only printed.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.function.LongSupplier;
import taba.api.ConsList;
import taba.exercises.MultiplyPolynomials;

public class PolynomialsAsObjects implements MultiplyPolynomials {
  private record Polynomial(ConsList<Long> coefficients) {
    int size() {
      return coefficients.foldRight(0, (c, n) -> n + 1);
    }

    Reader from(int index) {
      Reader reader = new Reader(coefficients);
      for (int i = 0; i < index; i++) {
        reader.getAsLong();
      }
      return reader;
    }

    Polynomial times(Polynomial that) {
      int m = size();
      int n = that.size();
      ConsList<Long> product = nil();
      for (int k = m + n - 2; k >= 0 && m > 0 && n > 0; k--) {
        int low = Math.max(0, k - n + 1);
        int high = Math.min(k, m - 1);
        product = cons(mirrored(from(low), that.from(k - high), high - low + 1), product);
      }
      return new Polynomial(product);
    }

    private static long mirrored(LongSupplier there, LongSupplier back, int length) {
      if (length == 0) {
        return 0;
      }
      long v = there.getAsLong();
      return mirrored(there, back, length - 1) + v * back.getAsLong();
    }

    @Override
    public String toString() {
      double top = coefficients.foldLeft(1.0, (max, c) -> Math.max(max, Math.abs((double) c)));
      return coefficients.foldLeft(
          "", (line, c) -> line + "_.-=*#".charAt((int) (5 * Math.abs((double) c) / top)));
    }
  }

  private static final class Reader implements LongSupplier {
    private ConsList<Long> rest;

    Reader(ConsList<Long> rest) {
      this.rest = rest;
    }

    @Override
    public long getAsLong() {
      long c = rest.head();
      rest = rest.tail();
      return c;
    }
  }

  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    Polynomial p = new Polynomial(vs);
    Polynomial q = new Polynomial(ws);
    Polynomial product = p.times(q);
    System.out.printf("%s x %s = %s%n", p, q, product);
    return product.coefficients();
  }
}
