// expect: accepted
// Each call wraps a continuation that can also be asked for its depth.
import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.DeBruijnTerm.App;
import taba.api.DeBruijnTerm.Lam;
import taba.api.DeBruijnTerm.Var;
import taba.api.EtaRedex;
import taba.exercises.EtaIndices;

public class ContinuationWithDepth implements EtaIndices {
  interface Continuation {
    int depth();

    Optional<DeBruijnTerm> resume(DeBruijnTerm term, int index);
  }

  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaIndices(DeBruijnTerm term) {
    return walk(
        term,
        new Continuation() {
          @Override
          public int depth() {
            return 0;
          }

          @Override
          public Optional<DeBruijnTerm> resume(DeBruijnTerm rest, int index) {
            return Optional.of(rest);
          }
        });
  }

  static Optional<EtaRedex<DeBruijnTerm>> walk(DeBruijnTerm term, Continuation k) {
    if (!(term instanceof Lam lam))
      return k.resume(term, 0).map(e -> new EtaRedex<>(e, k.depth())).filter(r -> r.depth() > 0);
    int depth = k.depth() + 1;
    return walk(
        lam.body(),
        new Continuation() {
          @Override
          public int depth() {
            return depth;
          }

          @Override
          public Optional<DeBruijnTerm> resume(DeBruijnTerm rest, int index) {
            return rest instanceof App app && app.argument().equals(new Var(index))
                ? k.resume(app.function(), index + 1)
                : Optional.empty();
          }
        });
  }
}
