// expect: accepted
// A named continuation class works out its level from the continuation that it wraps.
import java.util.Optional;
import java.util.function.Function;
import taba.api.DeBruijnTerm;
import taba.api.DeBruijnTerm.App;
import taba.api.DeBruijnTerm.Lam;
import taba.api.DeBruijnTerm.Var;
import taba.api.EtaRedex;
import taba.exercises.EtaLevels;

public class ContinuationKnowsItsLevel implements EtaLevels {
  static final class Peel implements Function<DeBruijnTerm, Optional<DeBruijnTerm>> {
    private final Peel outer;
    private final int level;

    Peel(Peel outer) {
      this.outer = outer;
      this.level = outer == null ? 0 : outer.level + 1;
    }

    @Override
    public Optional<DeBruijnTerm> apply(DeBruijnTerm term) {
      if (!(term instanceof App app && app.argument().equals(new Var(level))))
        return Optional.empty();
      return outer == null ? Optional.of(app.function()) : outer.apply(app.function());
    }
  }

  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaLevels(DeBruijnTerm term) {
    Peel k = null;
    int count = 0;
    while (term instanceof Lam lam) {
      k = new Peel(k);
      count++;
      term = lam.body();
    }
    int depth = count;
    return k == null ? Optional.empty() : k.apply(term).map(e -> new EtaRedex<>(e, depth));
  }
}
