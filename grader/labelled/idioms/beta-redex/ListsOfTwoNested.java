// expect: rejected intermediate
// Each step makes only a List of two, but the lists nest into a stack of all the arguments.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.List;
import java.util.Optional;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.BetaRedex;

public class ListsOfTwoNested implements BetaRedex {
  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    List<?> tuple = List.of();
    ConsList<Pair<String, NamedTerm>> bindings = nil();
    boolean there = true;
    while (there || !tuple.isEmpty()) {
      for (int turn = 0; turn < 3; turn++) {
        if (there && term instanceof NamedTerm.App app) {
          tuple = List.of(app.argument(), tuple);
          term = app.function();
        } else if (tuple.isEmpty()) {
          there = false;
        } else if (term instanceof NamedTerm.Lam lam) {
          there = false;
          bindings = cons(Pair.of(lam.name(), (NamedTerm) tuple.get(0)), bindings);
          tuple = (List<?>) tuple.get(1);
          term = lam.body();
        } else {
          return Optional.empty();
        }
      }
    }
    return bindings.isEmpty() ? Optional.empty() : Optional.of(Pair.of(bindings, term));
  }
}
