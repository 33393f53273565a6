// expect: rejected calls traversals
// The calls cons a reversed copy out of lambdas, and a recursive zip walks the list again beside it.
import java.util.function.BiFunction;
import java.util.function.Supplier;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class ChurchEncodedCopy implements SelfConvolve {
  interface Seq<T> {
    Object match(Supplier<Object> ifEmpty, BiFunction<T, Seq<T>, Object> ifCell);
  }

  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    Seq<T> reversed = (e, c) -> e.get();
    for (ConsList<T> xs = vs; !xs.isEmpty(); xs = xs.tail()) {
      T head = xs.head();
      Seq<T> tail = reversed;
      reversed = (e, c) -> c.apply(head, tail);
    }
    return zip(vs, reversed);
  }

  @SuppressWarnings("unchecked")
  static <T> ConsList<Pair<T, T>> zip(ConsList<T> vs, Seq<T> ws) {
    return (ConsList<Pair<T, T>>)
        ws.match(
            ConsList::nil, (w, rest) -> ConsList.cons(Pair.of(vs.head(), w), zip(vs.tail(), rest)));
  }
}
