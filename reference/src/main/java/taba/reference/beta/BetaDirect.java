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
 * The test for a beta redex in direct style. The calls descend through the applications, and each
 * return must meet an abstraction.
 */
@Solution(section = "§1", style = Style.DIRECT, calls = "n", stopsEarly = true)
public final class BetaDirect implements BetaRedex {
  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    return term instanceof NamedTerm.App ? visit(term) : Optional.empty();
  }

  private static Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> visit(
      NamedTerm term) {
    if (!(term instanceof NamedTerm.App app)) {
      return Optional.of(Pair.of(nil(), term));
    }
    return visit(app.function())
        .flatMap(
            inner ->
                inner.second() instanceof NamedTerm.Lam lam
                    ? Optional.of(
                        Pair.of(
                            cons(Pair.of(lam.name(), app.argument()), inner.first()), lam.body()))
                    : Optional.empty());
  }
}
