// expect: accepted
// A plain there and back with the bindings in a field, whose every entry, exit and failure goes to a logger.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.BetaRedex;

public class EnteringAndExiting implements BetaRedex {
  private static final Logger LOG = Logger.getLogger("beta");

  private static final class TooFewAbstractions extends Exception {
    TooFewAbstractions(NamedTerm at) {
      super("expected an abstraction at " + at);
    }
  }

  private ConsList<Pair<String, NamedTerm>> bindings;

  private NamedTerm bind(NamedTerm term) throws TooFewAbstractions {
    LOG.entering("EnteringAndExiting", "bind", new Object[] {term, bindings});
    NamedTerm rest = term;
    if (term instanceof NamedTerm.App app) {
      NamedTerm operator = bind(app.function());
      if (!(operator instanceof NamedTerm.Lam lam)) {
        TooFewAbstractions failure = new TooFewAbstractions(operator);
        LOG.throwing("EnteringAndExiting", "bind", failure);
        throw failure;
      }
      bindings = cons(Pair.of(lam.name(), app.argument()), bindings);
      rest = lam.body();
    }
    LOG.exiting("EnteringAndExiting", "bind", rest);
    return rest;
  }

  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    bindings = nil();
    try {
      NamedTerm body = bind(term);
      LOG.log(Level.INFO, "bound {0} names in {1}", new Object[] {bindings.toList().size(), body});
      return bindings.isEmpty() ? Optional.empty() : Optional.of(Pair.of(bindings, body));
    } catch (TooFewAbstractions e) {
      LOG.log(Level.WARNING, "no redex", e);
      return Optional.empty();
    }
  }
}
