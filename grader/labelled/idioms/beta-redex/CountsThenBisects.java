// expect: rejected calls traversals
// It counts the applications first and then reaches them in reverse by halving the spine, which walks it again at every level.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.BetaRedex;

public class CountsThenBisects implements BetaRedex {
  private ConsList<Pair<String, NamedTerm>> bindings;
  private NamedTerm body;

  private static NamedTerm down(NamedTerm term, int count) {
    for (; count > 0; count--) {
      term = ((NamedTerm.App) term).function();
    }
    return term;
  }

  private boolean bind(NamedTerm spine, int count) {
    if (count > 4) {
      int half = count / 2;
      return bind(down(spine, half), count - half) && bind(spine, half);
    }
    while (count-- > 0) {
      if (!(body instanceof NamedTerm.Lam lam)) {
        return false;
      }
      bindings = cons(Pair.of(lam.name(), ((NamedTerm.App) down(spine, count)).argument()), bindings);
      body = lam.body();
    }
    return true;
  }

  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    bindings = nil();
    int n = 0;
    for (body = term; body instanceof NamedTerm.App app; n++) {
      body = app.function();
    }
    return n > 0 && bind(term, n) ? Optional.of(Pair.of(bindings, body)) : Optional.empty();
  }
}
