// expect: rejected intermediate
// The counter is a Peano numeral of nested Optionals, as long as the term.
import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.DeBruijnTerm.App;
import taba.api.DeBruijnTerm.Lam;
import taba.api.DeBruijnTerm.Var;
import taba.api.EtaRedex;
import taba.exercises.EtaIndices;

public class PeanoCounter implements EtaIndices {
  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaIndices(DeBruijnTerm term) {
    Optional<?> pending = Optional.empty();
    while (term instanceof Lam lam) {
      pending = Optional.of(pending);
      term = lam.body();
    }
    int index = 0;
    for (; pending.isPresent(); pending = (Optional<?>) pending.get()) {
      if (!(term instanceof App app && app.argument().equals(new Var(index++))))
        return Optional.empty();
      term = app.function();
    }
    return index == 0 ? Optional.empty() : Optional.of(new EtaRedex<>(term, index));
  }
}
