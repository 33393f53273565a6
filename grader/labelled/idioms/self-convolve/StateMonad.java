// expect: accepted
// n calls assemble a State action, and running it walks the list again.
import java.util.function.Function;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class StateMonad implements SelfConvolve {
  interface State<S, A> {
    Pair<A, S> run(S state);

    default <B> State<S, B> flatMap(Function<A, State<S, B>> next) {
      return s -> {
        Pair<A, S> p = run(s);
        return next.apply(p.first()).run(p.second());
      };
    }

    static <S, A> State<S, A> unit(A value) {
      return s -> Pair.of(value, s);
    }
  }

  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    return walk(vs).run(vs).first();
  }

  static <T> State<ConsList<T>, T> pop() {
    return s -> Pair.of(s.head(), s.tail());
  }

  static <T> State<ConsList<T>, ConsList<Pair<T, T>>> walk(ConsList<T> vs) {
    if (vs.isEmpty()) return State.unit(ConsList.nil());
    return walk(vs.tail())
        .flatMap(
            ps ->
                StateMonad.<T>pop()
                    .flatMap(w -> State.unit(ConsList.cons(Pair.of(vs.head(), w), ps))));
  }
}
