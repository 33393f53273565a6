import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.DeBruijnTerm.App;
import taba.api.DeBruijnTerm.Lam;
import taba.api.DeBruijnTerm.Var;
import taba.api.EtaRedex;
import taba.exercises.EtaLevels;

public class EtaLevelsImpl implements EtaLevels {
  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaLevels(DeBruijnTerm term) {
    int depth = 0;
    DeBruijnTerm body = term;
    while (body instanceof Lam lam) {
      body = lam.body();
      depth++;
    }
    for (int level = 0; level < depth; level++) {
      if (!(dropArguments(body, depth - 1 - level) instanceof App app)
          || !app.argument().equals(new Var(level))) {
        return Optional.empty();
      }
    }
    if (depth == 0) {
      return Optional.empty();
    }
    return Optional.of(new EtaRedex<>(dropArguments(body, depth), depth));
  }

  /** The term without its last count arguments, or null if it has fewer. */
  private DeBruijnTerm dropArguments(DeBruijnTerm term, int count) {
    if (count == 0) {
      return term;
    }
    return term instanceof App app ? dropArguments(app.function(), count - 1) : null;
  }
}
