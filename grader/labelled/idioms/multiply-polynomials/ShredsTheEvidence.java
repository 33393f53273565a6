// expect: rejected intermediate
// It builds a reversed copy of ws after both lists have been measured, and unlinks the copy before it returns.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.exercises.MultiplyPolynomials;

public class ShredsTheEvidence implements MultiplyPolynomials {
  private static final class Link {
    long value;
    Link next;
  }

  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    int m = vs.foldLeft(0, (count, v) -> count + 1);
    int n = ws.foldLeft(0, (count, w) -> count + 1);
    if (m == 0 || n == 0) {
      return nil();
    }
    ConsList<Long> product = nil();
    Link top = null;
    ConsList<Long> rest = ws;
    for (int j = 0; j < n; j++) {
      Link link = new Link();
      link.value = rest.head();
      link.next = top;
      top = link;
      if (j < n - 1) {
        rest = rest.tail();
      }
    }
    for (int k = m + n - 2; k >= 0; k--) {
      ConsList<Long> v = vs;
      for (int i = 0; i < k - (n - 1); i++) {
        v = v.tail();
      }
      long sum = 0;
      for (Link w = top; w != null && !v.isEmpty(); w = w.next, v = v.tail()) {
        sum += v.head() * w.value;
      }
      product = cons(sum, product);
      if (k <= n - 1) {
        Link used = top;
        top = top.next;
        used.next = null;
      }
    }
    return product;
  }
}
