// expect: rejected intermediate
// It stacks the arguments in fresh App nodes, a reversed copy that looks like a term, and pops them in a second loop.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.BetaRedex;

public class SpineTurnedOver implements BetaRedex {
  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    NamedTerm context = new NamedTerm.Exp(0);
    while (term instanceof NamedTerm.App) {
      for (int i = 0; i < 4 && term instanceof NamedTerm.App app; i++) {
        context = new NamedTerm.App(context, app.argument());
        term = app.function();
      }
    }
    ConsList<Pair<String, NamedTerm>> bindings = nil();
    while (context instanceof NamedTerm.App) {
      for (int i = 0; i < 4 && context instanceof NamedTerm.App app; i++) {
        if (!(term instanceof NamedTerm.Lam lam)) {
          return Optional.empty();
        }
        bindings = cons(Pair.of(lam.name(), app.argument()), bindings);
        term = lam.body();
        context = app.function();
      }
    }
    return bindings.isEmpty() ? Optional.empty() : Optional.of(Pair.of(bindings, term));
  }
}
