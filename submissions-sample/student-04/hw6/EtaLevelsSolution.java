package hw6;

import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.DeBruijnTerm.App;
import taba.api.DeBruijnTerm.Lam;
import taba.api.DeBruijnTerm.Var;
import taba.api.EtaRedex;
import taba.exercises.EtaLevels;

public class EtaLevelsSolution implements EtaLevels {
  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaLevels(DeBruijnTerm term) {
    return term instanceof Lam ? Optional.ofNullable(walk(term, 0)) : Optional.empty();
  }

  private EtaRedex<DeBruijnTerm> walk(DeBruijnTerm term, int level) {
    if (!(term instanceof Lam lam)) {
      return new EtaRedex<>(term, level);
    }
    level++;
    EtaRedex<DeBruijnTerm> inner = walk(lam.body(), level);
    if (inner != null
        && inner.expression() instanceof App app
        && app.argument().equals(new Var(level))) {
      return new EtaRedex<>(app.function(), inner.depth());
    }
    return null;
  }
}
