package cps;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Reverse;

public class ReverseK implements Reverse {
  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    Pair<ConsList<T>, ConsList<T>> start = Pair.of(vs, nil());
    return vs.foldRight(
            start,
            (ignored, state) ->
                Pair.of(state.first().tail(), cons(state.first().head(), state.second())))
        .second();
  }
}
