package taba.definitions;

import static taba.definitions.InputLists.range;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import taba.api.DeBruijnTerm;
import taba.api.EtaRedex;

/** Builds terms with numbered variables. */
final class DeBruijnTermBuilder implements TermBuilder<DeBruijnTerm> {
  @Override
  public DeBruijnTerm variable(int variable) {
    return new DeBruijnTerm.Var(variable);
  }

  @Override
  public DeBruijnTerm lam(int variable, DeBruijnTerm body) {
    return new DeBruijnTerm.Lam(body);
  }

  @Override
  public DeBruijnTerm app(DeBruijnTerm function, DeBruijnTerm argument) {
    return new DeBruijnTerm.App(function, argument);
  }

  @Override
  public DeBruijnTerm exp(int id) {
    return new DeBruijnTerm.Exp(id);
  }

  /**
   * The article's theorem: the answer is (e, d) when a redex of depth d built around e is the term.
   *
   * @param numbering the arguments of a redex of each depth
   */
  Optional<EtaRedex<DeBruijnTerm>> etaRedex(
      DeBruijnTerm term, IntFunction<List<Integer>> numbering) {
    int depth = 0;
    DeBruijnTerm inner = term;
    for (; inner instanceof DeBruijnTerm.Lam lam; inner = lam.body()) {
      depth++;
    }
    for (int i = 0; i < depth && inner instanceof DeBruijnTerm.App app; i++) {
      inner = app.function();
    }
    DeBruijnTerm rebuilt = lams(range(0, depth), apps(inner, variables(numbering.apply(depth))));
    return depth > 0 && rebuilt.equals(term)
        ? Optional.of(new EtaRedex<>(inner, depth))
        : Optional.empty();
  }
}
