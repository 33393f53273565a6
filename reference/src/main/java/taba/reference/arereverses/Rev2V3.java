package taba.reference.arereverses;

import java.util.function.Predicate;
import taba.api.ConsList;
import taba.exercises.AreReverses;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link Rev2V2} refunctionalized: the reversed list and the function that consumes it become one
 * continuation.
 */
@Solution(section = "§3.3", style = Style.CONTINUATIONS, calls = "m")
public final class Rev2V3 implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return walk(vs, ConsList::isEmpty, ws);
  }

  private static <T> boolean walk(ConsList<T> vs, Predicate<ConsList<T>> k, ConsList<T> ws) {
    if (vs.isEmpty()) {
      return k.test(ws);
    }
    T v = vs.head();
    return walk(vs.tail(), ys -> !ys.isEmpty() && v.equals(ys.head()) && k.test(ys.tail()), ws);
  }
}
