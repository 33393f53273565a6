package taba.reference.eta;

import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.EtaRedex;
import taba.exercises.EtaIndices;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link EtaIndicesContinuation} defunctionalized. Its continuations hold nothing but each other,
 * so a number represents them: a counter automaton, with no stack.
 */
@Solution(section = "§5.3", style = Style.TAFA, calls = "2n", stopsEarly = true)
public final class EtaIndicesCounter implements EtaIndices {
  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaIndices(DeBruijnTerm term) {
    return visit(term, 0);
  }

  private static Optional<EtaRedex<DeBruijnTerm>> visit(DeBruijnTerm term, int counter) {
    return term instanceof DeBruijnTerm.Lam lam
        ? visit(lam.body(), counter + 1)
        : apply(counter, term, 0);
  }

  private static Optional<EtaRedex<DeBruijnTerm>> apply(int counter, DeBruijnTerm e, int index) {
    if (counter == 0) {
      return index > 0 ? Optional.of(new EtaRedex<>(e, index)) : Optional.empty();
    }
    return e instanceof DeBruijnTerm.App app
            && app.argument() instanceof DeBruijnTerm.Var x
            && x.number() == index
        ? apply(counter - 1, app.function(), index + 1)
        : Optional.empty();
  }
}
