// expect: accepted
// The returns alone build the result; the recursion is tied by a fixed-point combinator.
import java.util.function.Function;
import java.util.function.UnaryOperator;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Reverse;

public class FixedPoint implements Reverse {
  static <A, B> Function<A, B> fix(UnaryOperator<Function<A, B>> f) {
    return f.apply(a -> fix(f).apply(a));
  }

  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    Function<ConsList<T>, Pair<ConsList<T>, ConsList<T>>> walk =
        fix(
            self ->
                xs -> {
                  if (xs.isEmpty()) return Pair.of(vs, ConsList.nil());
                  var back = self.apply(xs.tail());
                  return Pair.of(
                      back.first().tail(), ConsList.cons(back.first().head(), back.second()));
                });
    return walk.apply(vs).second();
  }
}
