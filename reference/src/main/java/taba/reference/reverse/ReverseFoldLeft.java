package taba.reference.reverse;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Reverse;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link ReverseFoldRight} with the other fold. It ignores the elements that the fold offers, so
 * either fold gives the same answer.
 */
@Solution(section = "closing", style = Style.FOLD, calls = "n")
public final class ReverseFoldLeft implements Reverse {
  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    Pair<ConsList<T>, ConsList<T>> start = Pair.of(vs, nil());
    return vs.foldLeft(
            start,
            (state, ignored) ->
                Pair.of(state.first().tail(), cons(state.first().head(), state.second())))
        .second();
  }
}
