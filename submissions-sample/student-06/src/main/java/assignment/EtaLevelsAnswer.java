package assignment;

import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.EtaRedex;
import taba.exercises.EtaLevels;

public class EtaLevelsAnswer implements EtaLevels {
  private DeBruijnTerm spine;
  private int depth;

  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaLevels(DeBruijnTerm term) {
    if (check(term, 0) && depth > 0) {
      return Optional.of(new EtaRedex<>(spine, depth));
    }
    return Optional.empty();
  }

  private boolean check(DeBruijnTerm term, int level) {
    if (term instanceof DeBruijnTerm.Lam lam) {
      return check(lam.body(), level + 1) && consume(level);
    }
    spine = term;
    depth = level;
    return true;
  }

  private boolean consume(int level) {
    if (spine instanceof DeBruijnTerm.App app
        && app.argument().equals(new DeBruijnTerm.Var(level))) {
      spine = app.function();
      return true;
    }
    return false;
  }
}
