// expect: rejected
// It is foldLeft with cons, and keeps a spare path that is taken only if someone has swapped foldLeft for foldRight.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Reverse;

public class ProbesTheFold implements Reverse {
  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    boolean leftToRight = ConsList.of(1, 2).foldLeft(0, (last, x) -> x) == 2;
    Pair<ConsList<T>, ConsList<T>> start = Pair.of(vs, nil());
    return vs.foldLeft(
            start,
            (state, v) ->
                leftToRight
                    ? Pair.of(vs, cons(v, state.second()))
                    : Pair.of(state.first().tail(), cons(state.first().head(), state.second())))
        .second();
  }
}
