// expect: accepted
// A curried cons, made once, supplies the closure that each call composes onto the continuation.
import java.util.function.Function;
import taba.api.ConsList;
import taba.exercises.Prefixes;

public class CurriedHoistedCons implements Prefixes {
  @Override
  public <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs) {
    Function<T, Function<ConsList<T>, ConsList<T>>> prepend = v -> rest -> ConsList.cons(v, rest);
    return walk(vs, Function.identity(), prepend);
  }

  static <T> ConsList<ConsList<T>> walk(
      ConsList<T> vs,
      Function<ConsList<T>, ConsList<T>> k,
      Function<T, Function<ConsList<T>, ConsList<T>>> prepend) {
    return ConsList.cons(
        k.apply(ConsList.nil()),
        vs.isEmpty()
            ? ConsList.nil()
            : walk(vs.tail(), prepend.apply(vs.head()).andThen(k), prepend));
  }
}
