// expect: rejected calls
// A real TABA, but it recurses on the second list one element a call, n calls instead of n / 2.
import taba.api.ConsList;
import taba.exercises.IsReverseStutter;

public class OneCallAnElementOfSecond implements IsReverseStutter {
  @Override
  public <T> boolean isReverseStutter(ConsList<T> vs, ConsList<T> ws) {
    ConsList<T> rest = walk(ws, vs, false);
    return rest != null && rest.isEmpty();
  }

  static <T> ConsList<T> walk(ConsList<T> ws, ConsList<T> vs, boolean second) {
    if (ws.isEmpty()) return second ? null : vs;
    ConsList<T> rest = walk(ws.tail(), vs, !second);
    if (rest == null || rest.isEmpty() || !rest.head().equals(ws.head())) return null;
    return second ? rest : rest.tail();
  }
}
