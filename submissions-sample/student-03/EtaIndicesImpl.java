import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.EtaRedex;
import taba.exercises.EtaIndices;

public class EtaIndicesImpl implements EtaIndices {
  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaIndices(DeBruijnTerm term) {
    DeBruijnTerm current = term;
    int depth = 0;
    while (current instanceof DeBruijnTerm.Lam lam) {
      current = lam.body();
      depth++;
    }
    if (depth == 0) {
      return Optional.empty();
    }
    for (int index = 0; index < depth; index++) {
      if (!(current instanceof DeBruijnTerm.App app)
          || !app.argument().equals(new DeBruijnTerm.Var(index))) {
        return Optional.empty();
      }
      current = app.function();
    }
    return Optional.of(new EtaRedex<>(current, depth));
  }
}
