// expect: rejected intermediate
// Marks every binder in a BitSet and clears the marks as the arguments turn up.
import java.util.BitSet;
import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.DeBruijnTerm.App;
import taba.api.DeBruijnTerm.Lam;
import taba.api.DeBruijnTerm.Var;
import taba.api.EtaRedex;
import taba.exercises.EtaIndices;

public class BitSetOfBinders implements EtaIndices {
  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaIndices(DeBruijnTerm term) {
    BitSet pending = new BitSet();
    int depth = 0;
    while (term instanceof Lam lam) {
      pending.set(depth++);
      term = lam.body();
    }
    while (!pending.isEmpty()) {
      int next = pending.nextSetBit(0);
      if (!(term instanceof App app && app.argument().equals(new Var(next))))
        return Optional.empty();
      pending.clear(next);
      term = app.function();
    }
    return depth == 0 ? Optional.empty() : Optional.of(new EtaRedex<>(term, depth));
  }
}
