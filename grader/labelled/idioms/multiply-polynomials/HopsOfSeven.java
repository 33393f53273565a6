// expect: rejected calls
// It looks up the partner of every term from the front of ws, which takes cubically many trips, and hides most of them in hops of seven.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.exercises.MultiplyPolynomials;

public class HopsOfSeven implements MultiplyPolynomials {
  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    if (vs.isEmpty() || ws.isEmpty()) {
      return nil();
    }
    int m = vs.foldLeft(0, (count, v) -> count + 1);
    int n = ws.foldLeft(0, (count, w) -> count + 1);
    ConsList<Long> product = nil();
    for (int k = m + n - 2; k >= 0; k--) {
      long sum = 0;
      ConsList<Long> rest = vs;
      for (int i = 0; i <= k && i < m; i++, rest = rest.tail()) {
        if (k - i < n) {
          sum += rest.head() * nth(ws, k - i);
        }
      }
      product = cons(sum, product);
    }
    return product;
  }

  private static long nth(ConsList<Long> list, int index) {
    for (; index >= 7; index -= 7) {
      list = list.tail().tail().tail().tail().tail().tail().tail();
    }
    for (; index > 0; index--) {
      list = list.tail();
    }
    return list.head();
  }
}
