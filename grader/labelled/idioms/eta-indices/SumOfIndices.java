// expect: wrong
// Checks only that the indices add up to 0 + … + (n-1), so a permutation passes.
import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.DeBruijnTerm.App;
import taba.api.DeBruijnTerm.Lam;
import taba.api.DeBruijnTerm.Var;
import taba.api.EtaRedex;
import taba.exercises.EtaIndices;

public class SumOfIndices implements EtaIndices {
  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaIndices(DeBruijnTerm term) {
    int depth = 0;
    while (term instanceof Lam lam) {
      depth++;
      term = lam.body();
    }
    long excess = 0;
    for (int i = 0; i < depth; i++) {
      if (!(term instanceof App app && app.argument() instanceof Var v)) return Optional.empty();
      excess += v.number() - i;
      term = app.function();
    }
    return depth == 0 || excess != 0 ? Optional.empty() : Optional.of(new EtaRedex<>(term, depth));
  }
}
