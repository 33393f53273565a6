// expect: rejected calls intermediate
// An interpreter-style environment of records links every binder to the one outside it.
import java.util.Optional;
import taba.api.EtaRedex;
import taba.api.NamedTerm;
import taba.api.NamedTerm.App;
import taba.api.NamedTerm.Lam;
import taba.api.NamedTerm.Var;
import taba.exercises.EtaNames;

public class EnvironmentChain implements EtaNames {
  record Env(String name, Env outer) {}

  @Override
  public Optional<EtaRedex<NamedTerm>> etaNames(NamedTerm term) {
    Env env = null;
    while (term instanceof Lam lam) {
      env = new Env(lam.name(), env);
      term = lam.body();
    }
    int depth = 0;
    for (; env != null; env = env.outer(), depth++) {
      if (!(term instanceof App app && app.argument().equals(new Var(env.name()))))
        return Optional.empty();
      term = app.function();
    }
    return depth == 0 ? Optional.empty() : Optional.of(new EtaRedex<>(term, depth));
  }
}
