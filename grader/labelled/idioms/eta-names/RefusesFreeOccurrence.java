// expect: wrong
// Applies the textbook side condition at the head: it refuses an e that is the outermost variable itself.
import java.util.Optional;
import taba.api.EtaRedex;
import taba.api.NamedTerm;
import taba.api.NamedTerm.App;
import taba.api.NamedTerm.Lam;
import taba.api.NamedTerm.Var;
import taba.exercises.EtaNames;

public class RefusesFreeOccurrence implements EtaNames {
  @Override
  public Optional<EtaRedex<NamedTerm>> etaNames(NamedTerm term) {
    return walk(term)
        .filter(r -> term instanceof Lam lam && !r.expression().equals(new Var(lam.name())));
  }

  static Optional<EtaRedex<NamedTerm>> walk(NamedTerm term) {
    if (!(term instanceof Lam lam)) return Optional.of(new EtaRedex<>(term, 0));
    return walk(lam.body())
        .flatMap(
            r ->
                r.expression() instanceof App app && app.argument().equals(new Var(lam.name()))
                    ? Optional.of(new EtaRedex<>(app.function(), r.depth() + 1))
                    : Optional.empty());
  }
}
