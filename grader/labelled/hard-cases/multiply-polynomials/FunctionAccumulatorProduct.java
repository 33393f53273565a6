// expect: rejected calls intermediate
// The schoolbook algorithm, with its table of partial products kept as a chain of closures.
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

public class FunctionAccumulatorProduct implements MultiplyPolynomials {
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    if (vs.isEmpty() || ws.isEmpty()) return nil();
    IntToLongFunction table = k -> 0; int i = 0, top = 0;
    for (ConsList<Long> a = vs; !a.isEmpty(); a = a.tail(), i++) {
      int j = 0;
      for (ConsList<Long> b = ws; !b.isEmpty(); b = b.tail(), j++) {
        IntToLongFunction old = table; int at = top = i + j; long p = a.head() * b.head();
        table = k -> (k == at ? p : 0) + old.applyAsLong(k);
      }
    }
    ConsList<Long> out = nil();
    for (int k = top; k >= 0; k--) out = cons(table.applyAsLong(k), out);
    return out;
  }
}
