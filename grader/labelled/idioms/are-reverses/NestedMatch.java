// expect: accepted
// One generic match combinator is nested twice in each call and used again in each continuation.
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class NestedMatch implements AreReverses {
  static <T, R> R match(
      ConsList<T> list, Supplier<R> ifEmpty, BiFunction<T, ConsList<T>, R> ifCell) {
    return list.isEmpty() ? ifEmpty.get() : ifCell.apply(list.head(), list.tail());
  }

  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return walk(vs, ws, ws, ConsList::isEmpty);
  }

  static <T> boolean walk(
      ConsList<T> vs, ConsList<T> ws, ConsList<T> all, Predicate<ConsList<T>> k) {
    return match(
        vs,
        () -> ws.isEmpty() && k.test(all),
        (v, vt) ->
            match(
                ws,
                () -> false,
                (w, wt) ->
                    walk(
                        vt,
                        wt,
                        all,
                        rest -> match(rest, () -> false, (x, xt) -> v.equals(x) && k.test(xt)))));
  }
}
