// expect: accepted
// A loop down the applications builds a curried continuation, whose application walks the abstractions and binds.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import java.util.function.Function;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.BetaRedex;

public class CurriedMachine implements BetaRedex {
  private interface Machine
      extends Function<
          NamedTerm,
          Function<
              ConsList<Pair<String, NamedTerm>>,
              Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>>>> {

    Machine HALT = body -> bindings -> Optional.of(Pair.of(bindings, body));

    default Machine afterBinding(NamedTerm argument) {
      return term ->
          bindings ->
              term instanceof NamedTerm.Lam lam
                  ? apply(lam.body()).apply(cons(Pair.of(lam.name(), argument), bindings))
                  : Optional.empty();
    }
  }

  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    Machine machine = Machine.HALT;
    while (term instanceof NamedTerm.App app) {
      machine = machine.afterBinding(app.argument());
      term = app.function();
    }
    return machine == Machine.HALT ? Optional.empty() : machine.apply(term).apply(nil());
  }
}
