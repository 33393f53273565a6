// expect: accepted
// Each return is one switch that lists four ways to fail before the case that succeeds.
import taba.api.ConsList;
import taba.exercises.IsReverseStutter;

public class TableOfCases implements IsReverseStutter {
  @Override
  public <T> boolean isReverseStutter(ConsList<T> vs, ConsList<T> ws) {
    return walk(vs, ws) instanceof ConsList.Nil<T>;
  }

  static <T> ConsList<T> walk(ConsList<T> vs, ConsList<T> ws) {
    if (!(vs instanceof ConsList.Cons<T>(var v, var tail))) return ws;
    return switch (walk(tail, ws)) {
      case null -> null;
      case ConsList.Nil<T>() -> null;
      case ConsList.Cons<T> one when one.tail().isEmpty() -> null;
      case ConsList.Cons<T> one when one.head() == null -> null;
      case ConsList.Cons<T> one when !one.head().equals(v) -> null;
      case ConsList.Cons<T> one when !one.tail().head().equals(v) -> null;
      case ConsList.Cons<T> one -> one.tail().tail();
    };
  }
}
