// expect: accepted
// The counter automaton as a do-while inside a labelled block, 2n iterations.
import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.DeBruijnTerm.App;
import taba.api.DeBruijnTerm.Lam;
import taba.api.DeBruijnTerm.Var;
import taba.api.EtaRedex;
import taba.exercises.EtaIndices;

public class LabelledLoops implements EtaIndices {
  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaIndices(DeBruijnTerm term) {
    check:
    if (term instanceof Lam) {
      int depth = 0;
      do {
        term = ((Lam) term).body();
        depth++;
      } while (term instanceof Lam);
      int index = 0;
      do {
        if (!(term instanceof App app) || !(app.argument() instanceof Var v) || v.number() != index)
          break check;
        term = app.function();
      } while (++index < depth);
      return Optional.of(new EtaRedex<>(term, depth));
    }
    return Optional.empty();
  }
}
