// expect: accepted
// A plain there and back; a set of the names seen and the free variables of the arguments serve only for printed warnings.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.BetaRedex;

public class WarnsOfShadowing implements BetaRedex {
  private final Set<String> bound = new HashSet<>();
  private final List<String> warnings = new ArrayList<>();

  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    bound.clear();
    warnings.clear();
    try {
      return term instanceof NamedTerm.App ? walk(term) : Optional.empty();
    } finally {
      warnings.stream().distinct().sorted().limit(5).forEach(System.err::println);
    }
  }

  private Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> walk(NamedTerm term) {
    if (!(term instanceof NamedTerm.App app)) {
      return Optional.of(Pair.of(nil(), term));
    }
    var inner = walk(app.function());
    if (inner.isEmpty()) {
      return inner;
    }
    if (!(inner.get().second() instanceof NamedTerm.Lam lam)) {
      warnings.add("too many arguments at " + app.argument());
      return Optional.empty();
    }
    if (!bound.add(lam.name())) {
      warnings.add(lam.name() + " is bound twice");
    }
    if (!Collections.disjoint(bound, free(app.argument()))) {
      warnings.add("substituting for " + lam.name() + " might capture a variable");
    }
    return Optional.of(
        Pair.of(cons(Pair.of(lam.name(), app.argument()), inner.get().first()), lam.body()));
  }

  private static Set<String> free(NamedTerm term) {
    Set<String> names = new HashSet<>();
    if (term instanceof NamedTerm.Var variable) {
      names.add(variable.name());
    } else if (term instanceof NamedTerm.Lam lam) {
      names.addAll(free(lam.body()));
      names.remove(lam.name());
    } else if (term instanceof NamedTerm.App app) {
      names.addAll(free(app.function()));
      names.addAll(free(app.argument()));
    }
    return names;
  }
}
