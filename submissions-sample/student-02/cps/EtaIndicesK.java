package cps;

import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.DeBruijnTerm.App;
import taba.api.DeBruijnTerm.Lam;
import taba.api.DeBruijnTerm.Var;
import taba.api.EtaRedex;
import taba.exercises.EtaIndices;

public class EtaIndicesK implements EtaIndices {
  private interface Cont {
    Optional<EtaRedex<DeBruijnTerm>> apply(DeBruijnTerm term, int index);
  }

  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaIndices(DeBruijnTerm term) {
    return walk(term, (e, d) -> d == 0 ? Optional.empty() : Optional.of(new EtaRedex<>(e, d)));
  }

  private Optional<EtaRedex<DeBruijnTerm>> walk(DeBruijnTerm term, Cont k) {
    if (!(term instanceof Lam lam)) {
      return k.apply(term, 0);
    }
    return walk(
        lam.body(),
        (e, i) ->
            e instanceof App app && app.argument() instanceof Var v && v.number() == i
                ? k.apply(app.function(), i + 1)
                : Optional.empty());
  }
}
