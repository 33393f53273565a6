// expect: accepted
// Each return hands back a Church-encoded pair of the cursor and the result, already computed.
import java.util.function.BiFunction;
import taba.api.ConsList;
import taba.exercises.Reverse;

public class ChurchPairs implements Reverse {
  interface Both<V> {
    V select(BiFunction<V, V, V> selector);
  }

  static <V> Both<V> both(V first, V second) {
    return selector -> selector.apply(first, second);
  }

  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    return walk(vs, vs).select((rest, result) -> result);
  }

  static <T> Both<ConsList<T>> walk(ConsList<T> vs, ConsList<T> all) {
    if (vs.isEmpty()) return both(all, ConsList.nil());
    Both<ConsList<T>> back = walk(vs.tail(), all);
    ConsList<T> rest = back.select((a, b) -> a);
    return both(rest.tail(), ConsList.cons(rest.head(), back.select((a, b) -> b)));
  }
}
