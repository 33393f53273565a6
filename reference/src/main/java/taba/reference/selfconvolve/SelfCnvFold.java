package taba.reference.selfconvolve;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;
import taba.spi.Solution;
import taba.spi.Style;

/** {@link SelfCnvDirect} is structurally recursive, so fold-right can make its calls. */
@Solution(section = "App. B", style = Style.FOLD, calls = "n")
public final class SelfCnvFold implements SelfConvolve {
  private record Back<T>(ConsList<T> ws, ConsList<Pair<T, T>> ps) {}

  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    return vs.foldRight(
            new Back<>(vs, nil()),
            (v, back) ->
                new Back<>(back.ws().tail(), cons(Pair.of(v, back.ws().head()), back.ps())))
        .ps();
  }
}
