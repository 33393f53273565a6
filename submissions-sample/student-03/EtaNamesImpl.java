import java.util.Optional;
import java.util.Stack;
import taba.api.EtaRedex;
import taba.api.NamedTerm;
import taba.api.NamedTerm.App;
import taba.api.NamedTerm.Lam;
import taba.api.NamedTerm.Var;
import taba.exercises.EtaNames;

public class EtaNamesImpl implements EtaNames {
  @Override
  public Optional<EtaRedex<NamedTerm>> etaNames(NamedTerm term) {
    Stack<String> names = new Stack<>();
    NamedTerm current = term;
    while (current instanceof Lam lam) {
      names.push(lam.name());
      current = lam.body();
    }
    int depth = names.size();
    while (!names.empty()) {
      if (!(current instanceof App app) || !app.argument().equals(new Var(names.pop()))) {
        return Optional.empty();
      }
      current = app.function();
    }
    return depth == 0 ? Optional.empty() : Optional.of(new EtaRedex<>(current, depth));
  }
}
