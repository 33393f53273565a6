package taba.reference.eta;

import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.EtaRedex;
import taba.exercises.EtaIndices;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link EtaLevelsDirect} for indices, with continuations. The index rises on the way back, and a
 * mismatch drops the rest of the continuation.
 */
@Solution(section = "§5.3", style = Style.CONTINUATIONS, calls = "n", stopsEarly = true)
public final class EtaIndicesContinuation implements EtaIndices {
  private interface Continuation {
    Optional<EtaRedex<DeBruijnTerm>> apply(DeBruijnTerm e, int index);
  }

  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaIndices(DeBruijnTerm term) {
    return visit(
        term, (e, depth) -> depth > 0 ? Optional.of(new EtaRedex<>(e, depth)) : Optional.empty());
  }

  private static Optional<EtaRedex<DeBruijnTerm>> visit(DeBruijnTerm term, Continuation k) {
    if (!(term instanceof DeBruijnTerm.Lam lam)) {
      return k.apply(term, 0);
    }
    return visit(
        lam.body(),
        (e, index) ->
            e instanceof DeBruijnTerm.App app
                    && app.argument() instanceof DeBruijnTerm.Var x
                    && x.number() == index
                ? k.apply(app.function(), index + 1)
                : Optional.empty());
  }
}
