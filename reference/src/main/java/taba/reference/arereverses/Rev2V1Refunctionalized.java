package taba.reference.arereverses;

import java.util.function.Predicate;
import taba.api.ConsList;
import taba.exercises.AreReverses;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link Rev2V1} refunctionalized: the walk returns its continuation, which is then applied to the
 * second list.
 */
@Solution(section = "App. A.2", style = Style.CONTINUATIONS, calls = "m")
public final class Rev2V1Refunctionalized implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return walk(vs, ConsList::isEmpty).test(ws);
  }

  private static <T> Predicate<ConsList<T>> walk(ConsList<T> vs, Predicate<ConsList<T>> k) {
    if (vs.isEmpty()) {
      return k;
    }
    T v = vs.head();
    return walk(vs.tail(), ys -> !ys.isEmpty() && v.equals(ys.head()) && k.test(ys.tail()));
  }
}
