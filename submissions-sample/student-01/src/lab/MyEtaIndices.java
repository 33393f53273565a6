package lab;

import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.DeBruijnTerm.App;
import taba.api.DeBruijnTerm.Lam;
import taba.api.DeBruijnTerm.Var;
import taba.api.EtaRedex;
import taba.exercises.EtaIndices;

public class MyEtaIndices implements EtaIndices {
  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaIndices(DeBruijnTerm term) {
    return Optional.ofNullable(walk(term)).filter(redex -> redex.depth() >= 1);
  }

  // The depth so far is also the index that the next argument must have.
  private static EtaRedex<DeBruijnTerm> walk(DeBruijnTerm term) {
    if (!(term instanceof Lam lam)) {
      return new EtaRedex<>(term, 0);
    }
    EtaRedex<DeBruijnTerm> inner = walk(lam.body());
    if (inner != null
        && inner.expression() instanceof App app
        && app.argument() instanceof Var variable
        && variable.number() == inner.depth()) {
      return new EtaRedex<>(app.function(), inner.depth() + 1);
    }
    return null;
  }
}
