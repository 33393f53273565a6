// expect: wrong
// Compares names with startsWith, so x1 passes for x.
import java.util.Optional;
import taba.api.EtaRedex;
import taba.api.NamedTerm;
import taba.api.NamedTerm.App;
import taba.api.NamedTerm.Lam;
import taba.api.NamedTerm.Var;
import taba.exercises.EtaNames;

public class NamesByPrefix implements EtaNames {
  @Override
  public Optional<EtaRedex<NamedTerm>> etaNames(NamedTerm term) {
    return walk(term).filter(r -> r.depth() > 0);
  }

  static Optional<EtaRedex<NamedTerm>> walk(NamedTerm term) {
    if (!(term instanceof Lam lam)) return Optional.of(new EtaRedex<>(term, 0));
    return walk(lam.body())
        .flatMap(
            r ->
                r.expression() instanceof App app
                        && app.argument() instanceof Var v
                        && v.name().startsWith(lam.name())
                    ? Optional.of(new EtaRedex<>(app.function(), r.depth() + 1))
                    : Optional.empty());
  }
}
