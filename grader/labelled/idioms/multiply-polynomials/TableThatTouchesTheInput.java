// expect: rejected calls
// Its table of partial products is a chain of closures, each of which also takes a pointless tail() so as to pass for a continuation.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.function.IntToLongFunction;
import taba.api.ConsList;
import taba.exercises.MultiplyPolynomials;

public class TableThatTouchesTheInput implements MultiplyPolynomials {
  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    if (vs.isEmpty() || ws.isEmpty()) {
      return nil();
    }
    IntToLongFunction k = degree -> 0;
    int top = 0;
    int i = 0;
    for (ConsList<Long> v = vs; !v.isEmpty(); v = v.tail(), i++) {
      int j = 0;
      for (ConsList<Long> w = ws; !w.isEmpty(); w = w.tail(), j++) {
        top = i + j;
        k = extend(k, top, v.head() * w.head(), w);
      }
    }
    ConsList<Long> product = nil();
    for (int degree = top; degree >= 0; degree--) {
      product = cons(k.applyAsLong(degree), product);
    }
    return product;
  }

  private static IntToLongFunction extend(
      IntToLongFunction k, int at, long partial, ConsList<Long> cell) {
    return degree -> k.applyAsLong(degree) + (cell.tail() != null && degree == at ? partial : 0);
  }
}
