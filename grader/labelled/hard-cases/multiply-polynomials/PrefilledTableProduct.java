// expect: rejected intermediate
// The schoolbook algorithm with a table of partial sums that starts 500 long.
import java.math.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;
import taba.api.*;
import taba.exercises.*;
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

public class PrefilledTableProduct implements MultiplyPolynomials {
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    if (vs.isEmpty() || ws.isEmpty()) return nil();
    List<Long> table = new ArrayList<>(Collections.nCopies(500, 0L)); int i = 0, top = 0;
    for (ConsList<Long> a = vs; !a.isEmpty(); a = a.tail(), i++) {
      int j = 0;
      for (ConsList<Long> b = ws; !b.isEmpty(); b = b.tail(), j++) { top = i + j; if (top == table.size()) table.add(0L); table.set(top, table.get(top) + a.head() * b.head()); }
    }
    ConsList<Long> out = nil();
    for (int k = top; k >= 0; k--) out = cons(table.get(k), out);
    return out;
  }
}
