package taba.reference.stutter;

import java.util.function.Predicate;
import taba.api.ConsList;
import taba.exercises.IsReverseStutter;
import taba.spi.Solution;
import taba.spi.Style;

/** {@link StutterOnFirst} in continuation-passing style. */
@Solution(section = "closing", style = Style.CONTINUATIONS, calls = "m")
public final class StutterContinuation implements IsReverseStutter {
  @Override
  public <T> boolean isReverseStutter(ConsList<T> vs, ConsList<T> ws) {
    return walk(vs, ConsList::isEmpty).test(ws);
  }

  private static <T> Predicate<ConsList<T>> walk(ConsList<T> vs, Predicate<ConsList<T>> k) {
    if (vs.isEmpty()) {
      return k;
    }
    T v = vs.head();
    return walk(
        vs.tail(), ws -> startsWith(v, ws) && startsWith(v, ws.tail()) && k.test(ws.tail().tail()));
  }

  private static <T> boolean startsWith(T v, ConsList<T> ws) {
    return !ws.isEmpty() && v.equals(ws.head());
  }
}
