// expect: accepted
// Continuation-passing TABA on a trampoline: n bounces are calls and the other n apply continuations.
import java.util.function.BiFunction;
import java.util.function.Supplier;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class Trampolined implements SelfConvolve {
  sealed interface Bounce<R> {}

  record Done<R>(R value) implements Bounce<R> {}

  record More<R>(Supplier<Bounce<R>> next) implements Bounce<R> {}

  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    Bounce<ConsList<Pair<T, T>>> bounce = walk(vs, vs, (rest, pairs) -> new Done<>(pairs));
    while (bounce instanceof More<ConsList<Pair<T, T>>> more) bounce = more.next().get();
    return ((Done<ConsList<Pair<T, T>>>) bounce).value();
  }

  static <T, R> Bounce<R> walk(
      ConsList<T> vs, ConsList<T> all, BiFunction<ConsList<T>, ConsList<Pair<T, T>>, Bounce<R>> k) {
    if (vs.isEmpty()) return k.apply(all, ConsList.nil());
    return new More<>(
        () ->
            walk(
                vs.tail(),
                all,
                (rest, pairs) ->
                    new More<>(
                        () ->
                            k.apply(
                                rest.tail(),
                                ConsList.cons(Pair.of(vs.head(), rest.head()), pairs)))));
  }
}
