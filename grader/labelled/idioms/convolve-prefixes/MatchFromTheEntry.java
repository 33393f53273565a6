// expect: accepted
// The entry point uses the same match combinator that each call nests twice; there are still min(m, n) calls.
import java.util.function.BiFunction;
import java.util.function.Supplier;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolvePrefixes;

public class MatchFromTheEntry implements ConvolvePrefixes {
  static <T, R> R match(
      ConsList<T> list, Supplier<R> ifEmpty, BiFunction<T, ConsList<T>, R> ifCell) {
    return list.isEmpty() ? ifEmpty.get() : ifCell.apply(list.head(), list.tail());
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> convolvePrefixes(ConsList<A> vs, ConsList<B> ws) {
    return match(vs, ConsList::nil, (first, others) -> walk(vs, ws, ws).second());
  }

  static <A, B> Pair<ConsList<B>, ConsList<Pair<A, B>>> walk(
      ConsList<A> vs, ConsList<B> ws, ConsList<B> all) {
    Pair<ConsList<B>, ConsList<Pair<A, B>>> turn = Pair.of(all, ConsList.nil());
    return match(
        vs,
        () -> turn,
        (v, vt) ->
            match(
                ws,
                () -> turn,
                (w, wt) -> {
                  var back = walk(vt, wt, all);
                  return match(
                      back.first(),
                      () -> back,
                      (x, xt) -> Pair.of(xt, ConsList.cons(Pair.of(v, x), back.second())));
                }));
  }
}
