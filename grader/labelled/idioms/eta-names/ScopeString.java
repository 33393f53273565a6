// expect: rejected intermediate
// The binders are concatenated into a string that the returns cut off again.
import java.util.Optional;
import taba.api.EtaRedex;
import taba.api.NamedTerm;
import taba.api.NamedTerm.App;
import taba.api.NamedTerm.Lam;
import taba.api.NamedTerm.Var;
import taba.exercises.EtaNames;

public class ScopeString implements EtaNames {
  private String scope;

  @Override
  public Optional<EtaRedex<NamedTerm>> etaNames(NamedTerm term) {
    scope = "";
    return Optional.ofNullable(walk(term)).filter(r -> r.depth() > 0);
  }

  EtaRedex<NamedTerm> walk(NamedTerm term) {
    if (!(term instanceof Lam lam)) return new EtaRedex<>(term, 0);
    scope += "\n" + lam.name();
    EtaRedex<NamedTerm> inner = walk(lam.body());
    int cut = scope.lastIndexOf('\n');
    String name = scope.substring(cut + 1);
    scope = scope.substring(0, cut);
    return inner != null
            && inner.expression() instanceof App app
            && app.argument().equals(new Var(name))
        ? new EtaRedex<>(app.function(), inner.depth() + 1)
        : null;
  }
}
