// expect: accepted
// Five guards fail before the right case is reached, at every call.
import java.util.Optional;
import taba.api.EtaRedex;
import taba.api.NamedTerm;
import taba.api.NamedTerm.App;
import taba.api.NamedTerm.Lam;
import taba.api.NamedTerm.Var;
import taba.exercises.EtaNames;

public class ManyGuards implements EtaNames {
  @Override
  public Optional<EtaRedex<NamedTerm>> etaNames(NamedTerm term) {
    return Optional.ofNullable(walk(term)).filter(r -> r.depth() > 0);
  }

  static EtaRedex<NamedTerm> walk(NamedTerm term) {
    return switch (term) {
      case Lam lam when lam.name() == null -> null;
      case Lam lam when lam.body() == null -> null;
      case Lam lam when lam.body() instanceof Var -> null;
      case Lam lam when lam.body() instanceof NamedTerm.Exp -> null;
      case Lam lam when lam.body() == lam -> null;
      case Lam(String x, NamedTerm body) ->
          walk(body) instanceof EtaRedex<NamedTerm>(App(NamedTerm f, Var(String y)), int depth)
                  && x.equals(y)
              ? new EtaRedex<>(f, depth + 1)
              : null;
      default -> new EtaRedex<>(term, 0);
    };
  }
}
