// expect: accepted
// Both the calls and the returns take their list apart through a two-method visitor.
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class VisitorDispatch implements AreReverses {
  interface Visitor<T, R> {
    R empty();

    R cell(T head, ConsList<T> tail);
  }

  static <T, R> R accept(ConsList<T> list, Visitor<T, R> visitor) {
    return list.isEmpty() ? visitor.empty() : visitor.cell(list.head(), list.tail());
  }

  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return walk(vs, ws).map(ConsList::isEmpty).orElse(false);
  }

  static <T> Optional<ConsList<T>> walk(ConsList<T> vs, ConsList<T> ws) {
    return accept(
        vs,
        new Visitor<T, Optional<ConsList<T>>>() {
          @Override
          public Optional<ConsList<T>> empty() {
            return Optional.of(ws);
          }

          @Override
          public Optional<ConsList<T>> cell(T v, ConsList<T> tail) {
            return walk(tail, ws).flatMap(rest -> expect(v, rest));
          }
        });
  }

  static <T> Optional<ConsList<T>> expect(T v, ConsList<T> ws) {
    return accept(
        ws,
        new Visitor<T, Optional<ConsList<T>>>() {
          @Override
          public Optional<ConsList<T>> empty() {
            return Optional.empty();
          }

          @Override
          public Optional<ConsList<T>> cell(T w, ConsList<T> tail) {
            return v.equals(w) ? Optional.of(tail) : Optional.empty();
          }
        });
  }
}
