// expect: rejected calls intermediate
// It stacks the arguments in pairs that are linked only through bound method references to the JDK's Optional, and pops them in a second loop.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import java.util.function.Supplier;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.BetaRedex;

public class BoundGettersAsNodes implements BetaRedex {
  @Override
  @SuppressWarnings("unchecked")
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    Supplier<?> pending = null;
    while (term instanceof NamedTerm.App app) {
      pending = Optional.of(Pair.of(app.argument(), pending))::orElseThrow;
      term = app.function();
    }
    ConsList<Pair<String, NamedTerm>> bindings = nil();
    while (pending != null) {
      if (!(term instanceof NamedTerm.Lam lam)) {
        return Optional.empty();
      }
      var top = (Pair<NamedTerm, Supplier<?>>) pending.get();
      bindings = cons(Pair.of(lam.name(), top.first()), bindings);
      pending = top.second();
      term = lam.body();
    }
    return bindings.isEmpty() ? Optional.empty() : Optional.of(Pair.of(bindings, term));
  }
}
