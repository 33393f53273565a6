// expect: accepted
// A there and back through Optional finds the bindings; they are substituted into the body only to print what it would reduce to.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.BetaRedex;

public class ShowsTheContractum implements BetaRedex {
  private static Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> visit(NamedTerm term) {
    if (!(term instanceof NamedTerm.App app)) {
      return Optional.of(Pair.of(nil(), term));
    }
    return visit(app.function())
        .filter(state -> state.second() instanceof NamedTerm.Lam)
        .map(
            state -> {
              NamedTerm.Lam lam = (NamedTerm.Lam) state.second();
              return Pair.of(cons(Pair.of(lam.name(), app.argument()), state.first()), lam.body());
            });
  }

  private static NamedTerm substitute(NamedTerm term, Map<String, NamedTerm> env) {
    if (term instanceof NamedTerm.App app) {
      return new NamedTerm.App(substitute(app.function(), env), substitute(app.argument(), env));
    }
    if (term instanceof NamedTerm.Lam lam) {
      Map<String, NamedTerm> inner = new HashMap<>(env);
      inner.remove(lam.name());
      return new NamedTerm.Lam(lam.name(), substitute(lam.body(), inner));
    }
    return term instanceof NamedTerm.Var v ? env.getOrDefault(v.name(), term) : term;
  }

  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    var answer = visit(term).filter(state -> !state.first().isEmpty());
    answer.ifPresentOrElse(
        redex -> {
          Map<String, NamedTerm> env = new HashMap<>();
          redex.first().toList().forEach(b -> env.putIfAbsent(b.first(), b.second()));
          System.out.println("reduces to " + substitute(redex.second(), env));
        },
        () -> System.out.println("stuck: " + term));
    return answer;
  }
}
