// expect: rejected accumulator
// A loop accumulates a difference list with andThen and applies it at the end.
import java.util.function.Function;
import taba.api.ConsList;
import taba.exercises.Reverse;

public class ComposedOnTheWayThere implements Reverse {
  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    Function<ConsList<T>, ConsList<T>> build = Function.identity();
    for (; !vs.isEmpty(); vs = vs.tail()) {
      T v = vs.head();
      build = build.andThen(rest -> ConsList.cons(v, rest));
    }
    return build.apply(ConsList.nil());
  }
}
