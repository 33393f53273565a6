import java.util.Objects;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class AreReversesImpl implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    ConsList<T> reversed = reverseOnto(vs, ConsList.nil());
    return same(reversed, ws);
  }

  private static <T> ConsList<T> reverseOnto(ConsList<T> vs, ConsList<T> acc) {
    if (vs.isEmpty()) {
      return acc;
    }
    return reverseOnto(vs.tail(), ConsList.cons(vs.head(), acc));
  }

  private static <T> boolean same(ConsList<T> xs, ConsList<T> ys) {
    if (xs.isEmpty() || ys.isEmpty()) {
      return xs.isEmpty() && ys.isEmpty();
    }
    return Objects.equals(xs.head(), ys.head()) && same(xs.tail(), ys.tail());
  }
}
