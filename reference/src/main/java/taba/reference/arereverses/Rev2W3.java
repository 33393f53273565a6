package taba.reference.arereverses;

import java.util.function.Predicate;
import taba.api.ConsList;
import taba.exercises.AreReverses;
import taba.spi.Solution;
import taba.spi.Style;

/** {@link Rev2W4} in continuation-passing style. Unequal lengths drop the continuation unused. */
@Solution(section = "§3.3 (2nd)", style = Style.CONTINUATIONS, calls = "min(m, n)")
public final class Rev2W3 implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return walk(vs, ws, rest -> true, ws);
  }

  private static <T> boolean walk(
      ConsList<T> vs, ConsList<T> lead, Predicate<ConsList<T>> k, ConsList<T> ws) {
    if (vs.isEmpty() || lead.isEmpty()) {
      return vs.isEmpty() && lead.isEmpty() && k.test(ws);
    }
    return walk(
        vs.tail(), lead.tail(), rest -> vs.head().equals(rest.head()) && k.test(rest.tail()), ws);
  }
}
