// expect: rejected calls traversals
// A guard counts the abstractions before the TABA walks them again.
import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.DeBruijnTerm.App;
import taba.api.DeBruijnTerm.Lam;
import taba.api.DeBruijnTerm.Var;
import taba.api.EtaRedex;
import taba.exercises.EtaLevels;

public class DepthInGuard implements EtaLevels {
  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaLevels(DeBruijnTerm term) {
    return switch (term) {
      case Lam lam when depth(lam) > 0 -> Optional.ofNullable(walk(lam, 0));
      default -> Optional.empty();
    };
  }

  static int depth(DeBruijnTerm term) {
    return term instanceof Lam(var body) ? 1 + depth(body) : 0;
  }

  static EtaRedex<DeBruijnTerm> walk(DeBruijnTerm term, int level) {
    if (!(term instanceof Lam(var body))) return new EtaRedex<>(term, level);
    return walk(body, level + 1) instanceof EtaRedex<DeBruijnTerm>(App(var f, Var(int k)), int n)
            && k == level
        ? new EtaRedex<>(f, n)
        : null;
  }
}
