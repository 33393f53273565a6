// expect: accepted
// Five nested binds of the student's own Maybe make up each return.
import java.util.function.Function;
import taba.api.ConsList;
import taba.exercises.IsReverseStutter;

public class DoNotation implements IsReverseStutter {
  record Maybe<V>(V value) {
    static <V> Maybe<V> when(boolean condition, V value) {
      return new Maybe<>(condition ? value : null);
    }

    <R> Maybe<R> bind(Function<V, Maybe<R>> next) {
      return value == null ? new Maybe<>(null) : next.apply(value);
    }
  }

  @Override
  public <T> boolean isReverseStutter(ConsList<T> vs, ConsList<T> ws) {
    ConsList<T> rest = walk(vs, ws).value();
    return rest != null && rest.isEmpty();
  }

  static <T> Maybe<ConsList<T>> walk(ConsList<T> vs, ConsList<T> ws) {
    if (vs.isEmpty()) return new Maybe<>(ws);
    return walk(vs.tail(), ws)
        .bind(
            rest ->
                Maybe.when(!rest.isEmpty(), rest)
                    .bind(
                        one ->
                            Maybe.when(one.head().equals(vs.head()), one.tail())
                                .bind(
                                    more ->
                                        Maybe.when(!more.isEmpty(), more)
                                            .bind(
                                                two ->
                                                    Maybe.when(
                                                            two.head().equals(vs.head()),
                                                            two.tail())
                                                        .bind(Maybe::new)))));
  }
}
