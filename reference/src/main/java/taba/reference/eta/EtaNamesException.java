package taba.reference.eta;

import java.util.Optional;
import taba.api.EtaRedex;
import taba.api.NamedTerm;
import taba.exercises.EtaNames;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link EtaNamesOption} with an exception in place of the option, so that a mismatch skips the
 * remaining returns.
 */
@Solution(section = "§5.1", style = Style.DIRECT, calls = "n", stopsEarly = true)
public final class EtaNamesException implements EtaNames {
  private static final class NoRedexException extends Exception {
    private static final long serialVersionUID = 1L;

    NoRedexException() {
      super(null, null, false, false);
    }
  }

  @Override
  public Optional<EtaRedex<NamedTerm>> etaNames(NamedTerm term) {
    try {
      return term instanceof NamedTerm.Lam ? Optional.of(visit(term)) : Optional.empty();
    } catch (NoRedexException no) {
      return Optional.empty();
    }
  }

  private static EtaRedex<NamedTerm> visit(NamedTerm term) throws NoRedexException {
    if (!(term instanceof NamedTerm.Lam lam)) {
      return new EtaRedex<>(term, 0);
    }
    EtaRedex<NamedTerm> inner = visit(lam.body());
    if (inner.expression() instanceof NamedTerm.App app
        && app.argument() instanceof NamedTerm.Var x
        && x.name().equals(lam.name())) {
      return new EtaRedex<>(app.function(), inner.depth() + 1);
    }
    throw new NoRedexException();
  }
}
