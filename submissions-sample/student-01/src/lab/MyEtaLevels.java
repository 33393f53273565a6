package lab;

import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.DeBruijnTerm.App;
import taba.api.DeBruijnTerm.Lam;
import taba.api.DeBruijnTerm.Var;
import taba.api.EtaRedex;
import taba.exercises.EtaLevels;

public class MyEtaLevels implements EtaLevels {
  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaLevels(DeBruijnTerm term) {
    return walk(term, 0).filter(redex -> redex.depth() >= 1);
  }

  private static Optional<EtaRedex<DeBruijnTerm>> walk(DeBruijnTerm term, int level) {
    if (!(term instanceof Lam lam)) {
      return Optional.of(new EtaRedex<>(term, level));
    }
    return walk(lam.body(), level + 1)
        .flatMap(
            inner -> {
              if (inner.expression() instanceof App app
                  && app.argument() instanceof Var variable
                  && variable.number() == level) {
                return Optional.of(new EtaRedex<>(app.function(), inner.depth()));
              }
              return Optional.empty();
            });
  }
}
