// expect: accepted
// One foldRight builds an action of a state-and-continuation monad; only closures are applied afterwards.
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Function;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class FoldIntoStateOverCont implements SelfConvolve {
  interface Action<S, A> {
    void run(S state, BiConsumer<A, S> k);

    default <B> Action<S, B> bind(Function<A, Action<S, B>> next) {
      return (s, k) -> run(s, (a, later) -> next.apply(a).run(later, k));
    }
  }

  static <S, A> Action<S, A> unit(A value) {
    return (s, k) -> k.accept(value, s);
  }

  static <T> Action<ConsList<T>, T> pop() {
    return (s, k) -> k.accept(s.head(), s.tail());
  }

  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    Action<ConsList<T>, ConsList<Pair<T, T>>> start = unit(ConsList.nil());
    AtomicReference<ConsList<Pair<T, T>>> result = new AtomicReference<>();
    vs.foldRight(
            start,
            (v, inner) ->
                inner.bind(
                    pairs ->
                        FoldIntoStateOverCont.<T>pop()
                            .bind(w -> unit(ConsList.cons(Pair.of(v, w), pairs)))))
        .run(vs, (pairs, rest) -> result.set(pairs));
    return result.get();
  }
}
