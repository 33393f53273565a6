// expect: wrong
// The base case also takes one leftover element, so a stutter with one extra at its end passes.
import taba.api.ConsList;
import taba.exercises.IsReverseStutter;

public class OddLeftoverForgiven implements IsReverseStutter {
  @Override
  public <T> boolean isReverseStutter(ConsList<T> vs, ConsList<T> ws) {
    ConsList<T> rest = walk(ws, vs);
    return rest != null && rest.isEmpty();
  }

  static <T> ConsList<T> walk(ConsList<T> ws, ConsList<T> vs) {
    if (ws.isEmpty() || ws.tail().isEmpty()) return vs;
    ConsList<T> rest = walk(ws.tail().tail(), vs);
    return rest != null
            && !rest.isEmpty()
            && rest.head().equals(ws.head())
            && rest.head().equals(ws.tail().head())
        ? rest.tail()
        : null;
  }
}
