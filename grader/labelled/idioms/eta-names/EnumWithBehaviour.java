// expect: accepted
// Enum constants with bodies choose between going on and turning back.
import java.util.Optional;
import taba.api.EtaRedex;
import taba.api.NamedTerm;
import taba.api.NamedTerm.App;
import taba.api.NamedTerm.Lam;
import taba.api.NamedTerm.Var;
import taba.exercises.EtaNames;

public class EnumWithBehaviour implements EtaNames {
  enum Phase {
    BINDER {
      @Override
      Optional<EtaRedex<NamedTerm>> visit(NamedTerm term) {
        Lam lam = (Lam) term;
        return of(lam.body())
            .visit(lam.body())
            .flatMap(
                r ->
                    r.expression() instanceof App app && app.argument().equals(new Var(lam.name()))
                        ? Optional.of(new EtaRedex<>(app.function(), r.depth() + 1))
                        : Optional.empty());
      }
    },
    BODY {
      @Override
      Optional<EtaRedex<NamedTerm>> visit(NamedTerm term) {
        return Optional.of(new EtaRedex<>(term, 0));
      }
    };

    abstract Optional<EtaRedex<NamedTerm>> visit(NamedTerm term);

    static Phase of(NamedTerm term) {
      return term instanceof Lam ? BINDER : BODY;
    }
  }

  @Override
  public Optional<EtaRedex<NamedTerm>> etaNames(NamedTerm term) {
    return Phase.of(term).visit(term).filter(r -> r.depth() > 0);
  }
}
