package taba.reference.beta;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.BetaRedex;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link BetaDirect} in continuation-passing style. Running out of abstractions drops the rest of
 * the continuation.
 */
@Solution(section = "§1", style = Style.CONTINUATIONS, calls = "n", stopsEarly = true)
public final class BetaContinuation implements BetaRedex {
  private interface Continuation {
    Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> apply(
        ConsList<Pair<String, NamedTerm>> bindings, NamedTerm e);
  }

  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    return visit(
        term,
        (bindings, e) -> bindings.isEmpty() ? Optional.empty() : Optional.of(Pair.of(bindings, e)));
  }

  private static Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> visit(
      NamedTerm term, Continuation k) {
    if (!(term instanceof NamedTerm.App app)) {
      return k.apply(nil(), term);
    }
    return visit(
        app.function(),
        (bindings, e) ->
            e instanceof NamedTerm.Lam lam
                ? k.apply(cons(Pair.of(lam.name(), app.argument()), bindings), lam.body())
                : Optional.empty());
  }
}
