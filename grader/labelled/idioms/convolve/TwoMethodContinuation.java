// expect: accepted
// Each call wraps a callback that has a success and a failure method.
import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class TwoMethodContinuation implements Convolve {
  interface Callback<A, B> {
    Optional<ConsList<Pair<A, B>>> success(ConsList<B> rest, ConsList<Pair<A, B>> pairs);

    Optional<ConsList<Pair<A, B>>> failure();
  }

  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(
        vs,
        ws,
        new Callback<A, B>() {
          @Override
          public Optional<ConsList<Pair<A, B>>> success(
              ConsList<B> rest, ConsList<Pair<A, B>> pairs) {
            return rest.isEmpty() ? Optional.of(pairs) : failure();
          }

          @Override
          public Optional<ConsList<Pair<A, B>>> failure() {
            return Optional.empty();
          }
        });
  }

  static <A, B> Optional<ConsList<Pair<A, B>>> walk(
      ConsList<A> vs, ConsList<B> ws, Callback<A, B> k) {
    if (vs.isEmpty()) return k.success(ws, ConsList.nil());
    return walk(
        vs.tail(),
        ws,
        new Callback<A, B>() {
          @Override
          public Optional<ConsList<Pair<A, B>>> success(
              ConsList<B> rest, ConsList<Pair<A, B>> pairs) {
            return rest.isEmpty()
                ? k.failure()
                : k.success(rest.tail(), ConsList.cons(Pair.of(vs.head(), rest.head()), pairs));
          }

          @Override
          public Optional<ConsList<Pair<A, B>>> failure() {
            return k.failure();
          }
        });
  }
}
