// expect: rejected traversals
// It walks all the applications once to check the arguments and then a second time, from the top, to fetch the expression.
import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.EtaRedex;
import taba.exercises.EtaLevels;

public class ExpressionFetchedAfresh implements EtaLevels {
  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaLevels(DeBruijnTerm term) {
    int n = 0;
    while (term instanceof DeBruijnTerm.Lam) {
      for (int turn = 0; turn < 4 && term instanceof DeBruijnTerm.Lam lam; turn++, n++) {
        term = lam.body();
      }
    }
    if (n == 0 || !argumentsMatch(term, n)) {
      return Optional.empty();
    }
    return Optional.of(new EtaRedex<>(strip(term, n), n));
  }

  private static boolean argumentsMatch(DeBruijnTerm term, int n) {
    while (n > 0) {
      for (int turn = 0; turn < 4 && n > 0; turn++) {
        if (!(term instanceof DeBruijnTerm.App app)
            || !app.argument().equals(new DeBruijnTerm.Var(--n))) {
          return false;
        }
        term = app.function();
      }
    }
    return true;
  }

  private static DeBruijnTerm strip(DeBruijnTerm term, int n) {
    while (n > 0) {
      for (int turn = 0; turn < 4 && n > 0; turn++, n--) {
        term = ((DeBruijnTerm.App) term).function();
      }
    }
    return term;
  }
}
