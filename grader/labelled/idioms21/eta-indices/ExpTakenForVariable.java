// expect: wrong
// One case too many lets an Exp whose id is the expected index stand for the variable.
import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.DeBruijnTerm.App;
import taba.api.DeBruijnTerm.Lam;
import taba.api.DeBruijnTerm.Var;
import taba.api.EtaRedex;
import taba.exercises.EtaIndices;

public class ExpTakenForVariable implements EtaIndices {
  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaIndices(DeBruijnTerm term) {
    int depth = 0;
    while (term instanceof Lam(var body)) {
      depth++;
      term = body;
    }
    for (int i = 0; i < depth; i++) {
      int index = i;
      term =
          switch (term) {
            case App(var f, Var(int k)) when k == index -> f;
            case App(var f, DeBruijnTerm.Exp(int k)) when k == index -> f;
            default -> null;
          };
      if (term == null) return Optional.empty();
    }
    return depth == 0 ? Optional.empty() : Optional.of(new EtaRedex<>(term, depth));
  }
}
