package lab3;

import java.util.Optional;
import taba.api.EtaRedex;
import taba.api.NamedTerm;
import taba.api.NamedTerm.App;
import taba.api.NamedTerm.Lam;
import taba.api.NamedTerm.Var;
import taba.exercises.EtaNames;

public class EtaNamesLab implements EtaNames {
  @Override
  public Optional<EtaRedex<NamedTerm>> etaNames(NamedTerm term) {
    int depth = arity(term);
    if (depth == 0) {
      return Optional.empty();
    }
    return strip(term).map(e -> new EtaRedex<>(e, depth));
  }

  private int arity(NamedTerm term) {
    return term instanceof Lam lam ? 1 + arity(lam.body()) : 0;
  }

  private Optional<NamedTerm> strip(NamedTerm term) {
    if (!(term instanceof Lam lam)) {
      return Optional.of(term);
    }
    return strip(lam.body())
        .flatMap(
            body ->
                body instanceof App app && app.argument().equals(new Var(lam.name()))
                    ? Optional.of(app.function())
                    : Optional.empty());
  }
}
