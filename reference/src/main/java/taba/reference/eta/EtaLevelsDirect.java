package taba.reference.eta;

import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.EtaRedex;
import taba.exercises.EtaLevels;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link EtaNamesOption} with a level in place of each name. The level rises on the way there, and
 * at the innermost body it is the depth.
 */
@Solution(section = "§5.2", style = Style.DIRECT, calls = "n", stopsEarly = true)
public final class EtaLevelsDirect implements EtaLevels {
  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaLevels(DeBruijnTerm term) {
    return term instanceof DeBruijnTerm.Lam ? visit(term, 0) : Optional.empty();
  }

  private static Optional<EtaRedex<DeBruijnTerm>> visit(DeBruijnTerm term, int level) {
    if (!(term instanceof DeBruijnTerm.Lam lam)) {
      return Optional.of(new EtaRedex<>(term, level));
    }
    return visit(lam.body(), level + 1)
        .flatMap(
            inner ->
                inner.expression() instanceof DeBruijnTerm.App app
                        && app.argument() instanceof DeBruijnTerm.Var x
                        && x.number() == level
                    ? Optional.of(new EtaRedex<>(app.function(), inner.depth()))
                    : Optional.empty());
  }
}
