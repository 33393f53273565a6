// expect: rejected intermediate
// The pushdown automaton's stack is a StringBuilder with one bracket for each abstraction.
import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.DeBruijnTerm.App;
import taba.api.DeBruijnTerm.Lam;
import taba.api.DeBruijnTerm.Var;
import taba.api.EtaRedex;
import taba.exercises.EtaIndices;

public class BracketString implements EtaIndices {
  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaIndices(DeBruijnTerm term) {
    StringBuilder open = new StringBuilder();
    while (term instanceof Lam lam) {
      open.append('(');
      term = lam.body();
    }
    int index = 0;
    for (; open.length() > 0; open.setLength(open.length() - 1)) {
      if (!(term instanceof App app && app.argument().equals(new Var(index++))))
        return Optional.empty();
      term = app.function();
    }
    return index == 0 ? Optional.empty() : Optional.of(new EtaRedex<>(term, index));
  }
}
