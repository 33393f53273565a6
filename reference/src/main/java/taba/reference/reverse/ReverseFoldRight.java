package taba.reference.reverse;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Reverse;
import taba.spi.Solution;
import taba.spi.Style;

/** {@link ReverseDirect} with fold-right, starting from a pair and not from a function. */
@Solution(section = "closing", style = Style.FOLD, calls = "n")
public final class ReverseFoldRight implements Reverse {
  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    Pair<ConsList<T>, ConsList<T>> start = Pair.of(vs, nil());
    return vs.foldRight(
            start,
            (ignored, back) ->
                Pair.of(back.first().tail(), cons(back.first().head(), back.second())))
        .second();
  }
}
