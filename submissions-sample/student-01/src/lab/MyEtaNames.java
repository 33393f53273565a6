package lab;

import java.util.Optional;
import taba.api.EtaRedex;
import taba.api.NamedTerm;
import taba.api.NamedTerm.App;
import taba.api.NamedTerm.Lam;
import taba.api.NamedTerm.Var;
import taba.exercises.EtaNames;

public class MyEtaNames implements EtaNames {
  @Override
  public Optional<EtaRedex<NamedTerm>> etaNames(NamedTerm term) {
    return walk(term).filter(redex -> redex.depth() > 0);
  }

  private Optional<EtaRedex<NamedTerm>> walk(NamedTerm term) {
    if (term instanceof Lam lam) {
      return walk(lam.body()).flatMap(inner -> peel(lam.name(), inner));
    }
    return Optional.of(new EtaRedex<>(term, 0));
  }

  private Optional<EtaRedex<NamedTerm>> peel(String name, EtaRedex<NamedTerm> inner) {
    if (inner.expression() instanceof App app
        && app.argument() instanceof Var argument
        && argument.name().equals(name)) {
      return Optional.of(new EtaRedex<>(app.function(), inner.depth() + 1));
    }
    return Optional.empty();
  }
}
