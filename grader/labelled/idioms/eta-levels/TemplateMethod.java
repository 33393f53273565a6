// expect: accepted
// An abstract base class owns the recursion, and a subclass supplies the two hooks.
import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.DeBruijnTerm.App;
import taba.api.DeBruijnTerm.Lam;
import taba.api.DeBruijnTerm.Var;
import taba.api.EtaRedex;
import taba.exercises.EtaLevels;

public class TemplateMethod implements EtaLevels {
  abstract static class Walker<R> {
    final R walk(DeBruijnTerm term, int level) {
      return term instanceof Lam lam
          ? leave(walk(lam.body(), level + 1), level)
          : turn(term, level);
    }

    abstract R turn(DeBruijnTerm body, int depth);

    abstract R leave(R inner, int level);
  }

  static final class Peeler extends Walker<EtaRedex<DeBruijnTerm>> {
    @Override
    EtaRedex<DeBruijnTerm> turn(DeBruijnTerm body, int depth) {
      return depth == 0 ? null : new EtaRedex<>(body, depth);
    }

    @Override
    EtaRedex<DeBruijnTerm> leave(EtaRedex<DeBruijnTerm> inner, int level) {
      return inner != null
              && inner.expression() instanceof App app
              && app.argument().equals(new Var(level))
          ? new EtaRedex<>(app.function(), inner.depth())
          : null;
    }
  }

  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaLevels(DeBruijnTerm term) {
    return Optional.ofNullable(new Peeler().walk(term, 0));
  }
}
