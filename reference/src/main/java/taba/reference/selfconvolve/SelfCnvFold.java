package taba.reference.selfconvolve;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;
import taba.spi.Solution;
import taba.spi.Style;

/** {@link SelfCnvDirect} with fold-right, which fits because it is structurally recursive. */
@Solution(section = "App. B", style = Style.FOLD, calls = "n")
public final class SelfCnvFold implements SelfConvolve {
  private record Returned<T>(ConsList<T> ws, ConsList<Pair<T, T>> ps) {}

  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    return vs.foldRight(
            new Returned<>(vs, nil()),
            (v, back) ->
                new Returned<>(back.ws().tail(), cons(Pair.of(v, back.ws().head()), back.ps())))
        .ps();
  }
}
