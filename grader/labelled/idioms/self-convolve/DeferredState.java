// expect: accepted
// A State action whose recursive call waits inside a flatMap, so calls and returns both happen while it runs.
import java.util.function.Function;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class DeferredState implements SelfConvolve {
  interface State<S, A> {
    Pair<A, S> run(S state);

    default <B> State<S, B> flatMap(Function<A, State<S, B>> next) {
      return s -> {
        Pair<A, S> p = run(s);
        return next.apply(p.first()).run(p.second());
      };
    }
  }

  static <S, A> State<S, A> unit(A value) {
    return s -> Pair.of(value, s);
  }

  static <T> State<ConsList<T>, T> pop() {
    return s -> Pair.of(s.head(), s.tail());
  }

  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    return walk(vs).run(vs).first();
  }

  static <T> State<ConsList<T>, ConsList<Pair<T, T>>> walk(ConsList<T> vs) {
    if (vs.isEmpty()) return unit(ConsList.nil());
    return DeferredState.<ConsList<T>, ConsList<T>>unit(vs.tail())
        .flatMap(DeferredState::walk)
        .flatMap(
            pairs ->
                DeferredState.<T>pop()
                    .flatMap(w -> unit(ConsList.cons(Pair.of(vs.head(), w), pairs))));
  }
}
