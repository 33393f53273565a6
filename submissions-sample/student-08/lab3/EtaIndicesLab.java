package lab3;

import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.DeBruijnTerm.App;
import taba.api.DeBruijnTerm.Lam;
import taba.api.DeBruijnTerm.Var;
import taba.api.EtaRedex;
import taba.exercises.EtaIndices;

public class EtaIndicesLab implements EtaIndices {
  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaIndices(DeBruijnTerm term) {
    return abstractions(term, 0);
  }

  private static Optional<EtaRedex<DeBruijnTerm>> abstractions(DeBruijnTerm term, int counter) {
    if (term instanceof Lam lam) {
      return abstractions(lam.body(), counter + 1);
    }
    return applications(counter, term, 0);
  }

  private static Optional<EtaRedex<DeBruijnTerm>> applications(
      int counter, DeBruijnTerm term, int index) {
    if (counter == 0) {
      return index > 0 ? Optional.of(new EtaRedex<>(term, index)) : Optional.empty();
    }
    if (term instanceof App app && app.argument() instanceof Var v && v.number() == index) {
      return applications(counter - 1, app.function(), index + 1);
    }
    return Optional.empty();
  }
}
