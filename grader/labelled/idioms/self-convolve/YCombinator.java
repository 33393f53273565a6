// expect: accepted
// Direct-style TABA whose recursion is tied by a fixed-point combinator.
import java.util.function.Function;
import java.util.function.UnaryOperator;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class YCombinator implements SelfConvolve {
  interface Self<F> {
    F apply(Self<F> self);
  }

  static <A, B> Function<A, B> fix(UnaryOperator<Function<A, B>> f) {
    Self<Function<A, B>> half = x -> f.apply(a -> x.apply(x).apply(a));
    return half.apply(half);
  }

  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    Function<ConsList<T>, Pair<ConsList<T>, ConsList<Pair<T, T>>>> walk =
        fix(
            self ->
                xs -> {
                  if (xs.isEmpty()) return Pair.of(vs, ConsList.nil());
                  var back = self.apply(xs.tail());
                  return Pair.of(
                      back.first().tail(),
                      ConsList.cons(Pair.of(xs.head(), back.first().head()), back.second()));
                });
    return walk.apply(vs).second();
  }
}
