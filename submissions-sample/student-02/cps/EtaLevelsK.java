package cps;

import java.util.Optional;
import java.util.function.Function;
import taba.api.DeBruijnTerm;
import taba.api.DeBruijnTerm.App;
import taba.api.DeBruijnTerm.Lam;
import taba.api.DeBruijnTerm.Var;
import taba.api.EtaRedex;
import taba.exercises.EtaLevels;

public class EtaLevelsK implements EtaLevels {
  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaLevels(DeBruijnTerm term) {
    return term instanceof Lam ? walk(term, 0, Optional::of) : Optional.empty();
  }

  private Optional<EtaRedex<DeBruijnTerm>> walk(
      DeBruijnTerm term, int level, Function<DeBruijnTerm, Optional<DeBruijnTerm>> k) {
    if (!(term instanceof Lam lam)) {
      return k.apply(term).map(e -> new EtaRedex<>(e, level));
    }
    return walk(
        lam.body(),
        level + 1,
        e ->
            e instanceof App app && app.argument() instanceof Var v && v.number() == level
                ? k.apply(app.function())
                : Optional.empty());
  }
}
