// expect: wrong
// Compares hash codes instead of elements, so distinct elements that collide count as equal.
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class ComparesHashCodes implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    ConsList<T> rest = walk(vs, ws);
    return rest != null && rest.isEmpty();
  }

  static <T> ConsList<T> walk(ConsList<T> vs, ConsList<T> ws) {
    if (vs.isEmpty()) return ws;
    ConsList<T> rest = walk(vs.tail(), ws);
    return rest == null || rest.isEmpty() || rest.head().hashCode() != vs.head().hashCode()
        ? null
        : rest.tail();
  }
}
