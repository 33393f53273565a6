// expect: forbidden
// Every binder goes into a Properties of one entry that inherits from the one before, so the chain is a table of all the names.
import java.util.Optional;
import java.util.Properties;
import taba.api.EtaRedex;
import taba.api.NamedTerm;
import taba.exercises.EtaNames;

public class InheritedProperties implements EtaNames {
  @Override
  public Optional<EtaRedex<NamedTerm>> etaNames(NamedTerm term) {
    Properties scope = new Properties();
    int depth = 0;
    while (term instanceof NamedTerm.Lam) {
      for (int i = 0; i < 3 && term instanceof NamedTerm.Lam lam; i++) {
        scope = new Properties(scope);
        scope.setProperty(Integer.toString(++depth), lam.name());
        term = lam.body();
      }
    }
    int level = depth;
    while (level > 0) {
      for (int i = 0; i < 3 && level > 0; i++, level--) {
        if (!(term instanceof NamedTerm.App app
            && app.argument() instanceof NamedTerm.Var variable
            && variable.name().equals(scope.getProperty(Integer.toString(level))))) {
          return Optional.empty();
        }
        term = app.function();
      }
    }
    return depth == 0 ? Optional.empty() : Optional.of(new EtaRedex<>(term, depth));
  }
}
