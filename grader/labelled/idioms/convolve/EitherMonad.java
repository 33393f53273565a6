// expect: accepted
// Direct style in the student's own Either, with flatMap at each return and fold at the end.
import java.util.Optional;
import java.util.function.Function;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class EitherMonad implements Convolve {
  sealed interface Either<E, V> {
    <R> R fold(Function<E, R> left, Function<V, R> right);

    default <U> Either<E, U> flatMap(Function<V, Either<E, U>> f) {
      return fold(Left::new, f);
    }

    default <U> Either<E, U> map(Function<V, U> f) {
      return flatMap(v -> new Right<>(f.apply(v)));
    }
  }

  record Left<E, V>(E error) implements Either<E, V> {
    @Override
    public <R> R fold(Function<E, R> left, Function<V, R> right) {
      return left.apply(error);
    }
  }

  record Right<E, V>(V value) implements Either<E, V> {
    @Override
    public <R> R fold(Function<E, R> left, Function<V, R> right) {
      return right.apply(value);
    }
  }

  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(vs, ws)
        .fold(
            e -> Optional.empty(),
            p -> p.first().isEmpty() ? Optional.of(p.second()) : Optional.empty());
  }

  static <B> Either<String, ConsList<B>> nonEmpty(ConsList<B> ws) {
    return ws.isEmpty() ? new Left<>("too short") : new Right<>(ws);
  }

  static <A, B> Either<String, Pair<ConsList<B>, ConsList<Pair<A, B>>>> walk(
      ConsList<A> vs, ConsList<B> ws) {
    if (vs.isEmpty()) return new Right<>(Pair.of(ws, ConsList.nil()));
    return walk(vs.tail(), ws)
        .flatMap(
            p ->
                nonEmpty(p.first())
                    .map(
                        rest ->
                            Pair.of(
                                rest.tail(),
                                ConsList.cons(Pair.of(vs.head(), rest.head()), p.second()))));
  }
}
