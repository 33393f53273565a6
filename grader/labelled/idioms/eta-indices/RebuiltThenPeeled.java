// expect: rejected intermediate
// The returns list the expected indices, and n more calls consume that list, a Pair at a time.
import java.util.Optional;
import taba.api.ConsList;
import taba.api.DeBruijnTerm;
import taba.api.DeBruijnTerm.App;
import taba.api.DeBruijnTerm.Lam;
import taba.api.DeBruijnTerm.Var;
import taba.api.EtaRedex;
import taba.api.Pair;
import taba.exercises.EtaIndices;

public class RebuiltThenPeeled implements EtaIndices {
  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaIndices(DeBruijnTerm term) {
    Pair<DeBruijnTerm, ConsList<Integer>> state = expected(term, 0);
    int depth = 0;
    for (; !state.second().isEmpty(); depth++) {
      if (!(state.first() instanceof App app
          && app.argument().equals(new Var(state.second().head())))) return Optional.empty();
      state = Pair.of(app.function(), state.second().tail());
    }
    return depth == 0 ? Optional.empty() : Optional.of(new EtaRedex<>(state.first(), depth));
  }

  static Pair<DeBruijnTerm, ConsList<Integer>> expected(DeBruijnTerm term, int index) {
    if (!(term instanceof Lam lam)) return Pair.of(term, ConsList.nil());
    var inner = expected(lam.body(), index + 1);
    return Pair.of(inner.first(), ConsList.cons(index, inner.second()));
  }
}
