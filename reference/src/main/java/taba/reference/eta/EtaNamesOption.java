package taba.reference.eta;

import java.util.Optional;
import taba.api.EtaRedex;
import taba.api.NamedTerm;
import taba.exercises.EtaNames;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * The test for an eta redex in direct style, with an option. The innermost body starts the way back
 * as a redex of depth 0. Each return takes off one application, or gives up.
 */
@Solution(section = "§5.1", style = Style.DIRECT, calls = "n", stopsEarly = true)
public final class EtaNamesOption implements EtaNames {
  @Override
  public Optional<EtaRedex<NamedTerm>> etaNames(NamedTerm term) {
    return term instanceof NamedTerm.Lam ? visit(term) : Optional.empty();
  }

  private static Optional<EtaRedex<NamedTerm>> visit(NamedTerm term) {
    if (!(term instanceof NamedTerm.Lam lam)) {
      return Optional.of(new EtaRedex<>(term, 0));
    }
    return visit(lam.body())
        .flatMap(
            inner ->
                inner.expression() instanceof NamedTerm.App app
                        && app.argument() instanceof NamedTerm.Var x
                        && x.name().equals(lam.name())
                    ? Optional.of(new EtaRedex<>(app.function(), inner.depth() + 1))
                    : Optional.empty());
  }
}
