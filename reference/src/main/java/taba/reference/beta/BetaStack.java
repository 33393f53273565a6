package taba.reference.beta;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.BetaRedex;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * {@link BetaContinuation} defunctionalized: the arguments go on a stack, as in an abstract
 * machine, and a second loop pops them.
 */
@NonSolution(
    section = "§1",
    breaks = {Rule.CALLS, Rule.INTERMEDIATE})
public final class BetaStack implements BetaRedex {
  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    ConsList<NamedTerm> stack = nil();
    NamedTerm e = term;
    for (; e instanceof NamedTerm.App app; e = app.function()) {
      stack = cons(app.argument(), stack);
    }
    ConsList<Pair<String, NamedTerm>> bindings = nil();
    for (; !stack.isEmpty() && e instanceof NamedTerm.Lam lam; e = lam.body()) {
      bindings = cons(Pair.of(lam.name(), stack.head()), bindings);
      stack = stack.tail();
    }
    return stack.isEmpty() && !bindings.isEmpty()
        ? Optional.of(Pair.of(bindings, e))
        : Optional.empty();
  }
}
