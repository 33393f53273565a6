package lab3;

import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.DeBruijnTerm.App;
import taba.api.DeBruijnTerm.Lam;
import taba.api.DeBruijnTerm.Var;
import taba.api.EtaRedex;
import taba.exercises.EtaLevels;

public class EtaLevelsLab implements EtaLevels {
  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaLevels(DeBruijnTerm term) {
    int[] depth = new int[1];
    DeBruijnTerm expression = strip(term, depth);
    if (expression == null || depth[0] == 0) {
      return Optional.empty();
    }
    return Optional.of(new EtaRedex<>(expression, depth[0]));
  }

  private static DeBruijnTerm strip(DeBruijnTerm term, int[] depth) {
    if (!(term instanceof Lam)) {
      return term;
    }
    int level = depth[0]++;
    DeBruijnTerm body = strip(((Lam) term).body(), depth);
    if (!(body instanceof App) || !(((App) body).argument() instanceof Var)) {
      return null;
    }
    return ((Var) ((App) body).argument()).number() == level ? ((App) body).function() : null;
  }
}
