// expect: rejected calls intermediate
// It stacks the arguments in anonymous objects that declare no field and are linked only by their outer instances, and pops them in a second loop.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.BetaRedex;

public class OuterInstancesAsStack implements BetaRedex {
  private static class Context {
    NamedTerm argument() {
      return null;
    }

    Context outer() {
      return null;
    }

    final Context with(NamedTerm pushed) {
      return new Context() {
        @Override
        NamedTerm argument() {
          return pushed;
        }

        @Override
        Context outer() {
          return Context.this;
        }
      };
    }
  }

  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    Context empty = new Context();
    Context context = empty;
    while (term instanceof NamedTerm.App app) {
      context = context.with(app.argument());
      term = app.function();
    }
    ConsList<Pair<String, NamedTerm>> bindings = nil();
    for (; context != empty; context = context.outer()) {
      if (!(term instanceof NamedTerm.Lam lam)) {
        return Optional.empty();
      }
      bindings = cons(Pair.of(lam.name(), context.argument()), bindings);
      term = lam.body();
    }
    return bindings.isEmpty() ? Optional.empty() : Optional.of(Pair.of(bindings, term));
  }
}
