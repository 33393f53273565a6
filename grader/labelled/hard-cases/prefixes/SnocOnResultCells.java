// expect: rejected calls
// Makes each prefix by copying the previous one out of the result's own cells: quadratically many loop trips, nested in threes.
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

public class SnocOnResultCells implements Prefixes {
  /** A for loop from 0 to n, written as nested loops of three trips. */
  static void times(int n, IntConsumer body) {
    for (int base = 0; base < n; base += 729)
      for (int a = 0; a < 3; a++) for (int b = 0; b < 3; b++) for (int c = 0; c < 3; c++)
        for (int d = 0; d < 3; d++) for (int e = 0; e < 3; e++) for (int f = 0; f < 3; f++) {
          int i = base + 243 * a + 81 * b + 27 * c + 9 * d + 3 * e + f;
          if (i < n) body.accept(i);
        }
  }
  static <T> ConsList<T> snoc(ConsList<T> xs, int n, T x) {
    var s = new Object() { ConsList<T> rest = xs; UnaryOperator<ConsList<T>> k = r -> r; };
    times(n, i -> { T h = s.rest.head(); var k = s.k; s.k = r -> k.apply(cons(h, r)); s.rest = s.rest.tail(); });
    return s.k.apply(cons(x, nil()));
  }
  static <T> ConsList<ConsList<T>> from(ConsList<T> prefix, int n, ConsList<T> rest) {
    return cons(prefix, rest.isEmpty() ? nil() : from(snoc(prefix, n, rest.head()), n + 1, rest.tail()));
  }
  public <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs) { return from(nil(), 0, vs); }
}
