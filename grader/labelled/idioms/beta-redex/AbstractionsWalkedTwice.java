// expect: rejected calls
// At the bottom it walks all the abstractions, eight a trip, to find the body, and the returns then walk them again for the names.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.BetaRedex;

public class AbstractionsWalkedTwice implements BetaRedex {
  private ConsList<Pair<String, NamedTerm>> bindings;
  private NamedTerm body;

  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    if (!(term instanceof NamedTerm.App)) {
      return Optional.empty();
    }
    bindings = nil();
    walk(term, 0);
    return body == null ? Optional.empty() : Optional.of(Pair.of(bindings, body));
  }

  private NamedTerm walk(NamedTerm term, int depth) {
    if (!(term instanceof NamedTerm.App app)) {
      body = under(term, depth);
      return term;
    }
    NamedTerm binder = walk(app.function(), depth + 1);
    if (body == null) {
      return null;
    }
    NamedTerm.Lam lam = (NamedTerm.Lam) binder;
    bindings = cons(Pair.of(lam.name(), app.argument()), bindings);
    return lam.body();
  }

  private static NamedTerm under(NamedTerm term, int count) {
    while (count > 0) {
      for (int i = 0; i < 8 && count > 0; i++, count--) {
        if (!(term instanceof NamedTerm.Lam lam)) {
          return null;
        }
        term = lam.body();
      }
    }
    return term;
  }
}
