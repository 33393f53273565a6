// expect: accepted
// A diagonal is an action of a State monad over a cursor into ws, which conses its pairs straight onto the later diagonals on the way back.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.function.Function;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;

public class DiagonalsAsStateActions implements CartesianBreadthFirst {
  private interface State<S, R> {
    Pair<R, S> run(S state);

    static <S, R> State<S, R> pure(R value) {
      return state -> Pair.of(value, state);
    }

    default <Q> State<S, Q> bind(Function<R, State<S, Q>> f) {
      return state -> {
        Pair<R, S> step = run(state);
        return f.apply(step.first()).run(step.second());
      };
    }
  }

  private static <B> State<ConsList<B>, B> pop() {
    return ws -> Pair.of(ws.head(), ws.tail());
  }

  private static <A, B> State<ConsList<B>, ConsList<Pair<A, B>>> diagonal(
      ConsList<A> vs, int length, ConsList<Pair<A, B>> later) {
    if (length == 0) {
      return State.pure(later);
    }
    return diagonal(vs.tail(), length - 1, later)
        .bind(
            rest ->
                DiagonalsAsStateActions.<B>pop()
                    .bind(w -> State.pure(cons(Pair.of(vs.head(), w), rest))));
  }

  private static <A, B> ConsList<Pair<A, B>> from(
      int k, int m, int n, ConsList<A> vs, ConsList<B> ws) {
    int length = Math.min(k, m - 1) - Math.max(0, k - n + 1) + 1;
    if (length <= 0) {
      return nil();
    }
    ConsList<Pair<A, B>> later =
        from(k + 1, m, n, k + 1 >= n ? vs.tail() : vs, k + 1 >= m ? ws.tail() : ws);
    return diagonal(vs, length, later).run(ws).first();
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    return from(0, vs.foldLeft(0, (m, v) -> m + 1), ws.foldLeft(0, (n, w) -> n + 1), vs, ws);
  }
}
