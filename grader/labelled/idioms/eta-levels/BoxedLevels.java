// expect: wrong
// Compares boxed levels with ==, which fails from the 129th abstraction on.
import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.DeBruijnTerm.App;
import taba.api.DeBruijnTerm.Lam;
import taba.api.DeBruijnTerm.Var;
import taba.api.EtaRedex;
import taba.exercises.EtaLevels;

public class BoxedLevels implements EtaLevels {
  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaLevels(DeBruijnTerm term) {
    return Optional.ofNullable(walk(term, 0)).filter(r -> r.depth() > 0);
  }

  static EtaRedex<DeBruijnTerm> walk(DeBruijnTerm term, Integer level) {
    if (!(term instanceof Lam lam)) return new EtaRedex<>(term, level);
    EtaRedex<DeBruijnTerm> inner = walk(lam.body(), level + 1);
    return inner != null && inner.expression() instanceof App app && number(app.argument()) == level
        ? new EtaRedex<>(app.function(), inner.depth())
        : null;
  }

  static Integer number(DeBruijnTerm term) {
    return term instanceof Var v ? v.number() : -1;
  }
}
