package cps;

import java.util.Optional;
import java.util.function.Function;
import taba.api.EtaRedex;
import taba.api.NamedTerm;
import taba.api.NamedTerm.App;
import taba.api.NamedTerm.Lam;
import taba.api.NamedTerm.Var;
import taba.exercises.EtaNames;

public class EtaNamesK implements EtaNames {
  @Override
  public Optional<EtaRedex<NamedTerm>> etaNames(NamedTerm term) {
    Function<NamedTerm, Optional<NamedTerm>> k = Optional::of;
    int binders = 0;
    while (term instanceof Lam lam) {
      k = expectArgument(lam.name(), k);
      term = lam.body();
      binders++;
    }
    int depth = binders;
    return depth == 0 ? Optional.empty() : k.apply(term).map(e -> new EtaRedex<>(e, depth));
  }

  private static Function<NamedTerm, Optional<NamedTerm>> expectArgument(
      String name, Function<NamedTerm, Optional<NamedTerm>> k) {
    return body ->
        body instanceof App app && isVariable(app.argument(), name)
            ? k.apply(app.function())
            : Optional.empty();
  }

  private static boolean isVariable(NamedTerm term, String name) {
    return term instanceof Var variable && variable.name().equals(name);
  }
}
