// expect: accepted
// One there and back in a validation type whose failures pile up an explanation at every return, which is only printed.
import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.EtaRedex;
import taba.exercises.EtaIndices;

public class ValidationWithReasons implements EtaIndices {
  private sealed interface Checked permits Valid, Invalid {}

  private record Valid(EtaRedex<DeBruijnTerm> state) implements Checked {}

  private record Invalid(String reason, Invalid because) implements Checked {
    void explain() {
      if (because != null) {
        because.explain();
      }
      System.err.println(reason);
    }
  }

  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaIndices(DeBruijnTerm term) {
    Checked checked =
        term instanceof DeBruijnTerm.Lam ? walk(term, 0) : new Invalid("no abstraction", null);
    if (checked instanceof Valid valid) {
      return Optional.of(valid.state());
    }
    ((Invalid) checked).explain();
    return Optional.empty();
  }

  private static Checked walk(DeBruijnTerm term, int level) {
    if (!(term instanceof DeBruijnTerm.Lam lam)) {
      return new Valid(new EtaRedex<>(term, 0));
    }
    Checked inner = walk(lam.body(), level + 1);
    if (inner instanceof Invalid invalid) {
      return new Invalid("  under abstraction " + level, invalid);
    }
    EtaRedex<DeBruijnTerm> state = ((Valid) inner).state();
    if (state.expression() instanceof DeBruijnTerm.App app
        && app.argument().equals(new DeBruijnTerm.Var(state.depth()))) {
      return new Valid(new EtaRedex<>(app.function(), state.depth() + 1));
    }
    return new Invalid("wanted " + state.depth() + " at the end of " + state.expression(), null);
  }
}
