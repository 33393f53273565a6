package hw6;

import java.util.Optional;
import taba.api.EtaRedex;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.EtaNames;

public class EtaNamesSolution implements EtaNames {
  private static class NotAnEtaRedex extends Exception {}

  @Override
  public Optional<EtaRedex<NamedTerm>> etaNames(NamedTerm term) {
    if (!(term instanceof NamedTerm.Lam)) {
      return Optional.empty();
    }
    try {
      Pair<NamedTerm, Integer> result = walk(term);
      return Optional.of(new EtaRedex<>(result.first(), result.second()));
    } catch (NotAnEtaRedex e) {
      return Optional.empty();
    }
  }

  private Pair<NamedTerm, Integer> walk(NamedTerm term) throws NotAnEtaRedex {
    if (!(term instanceof NamedTerm.Lam)) {
      return Pair.of(term, 0);
    }
    NamedTerm.Lam lam = (NamedTerm.Lam) term;
    Pair<NamedTerm, Integer> inner = walk(lam.body());
    if (!(inner.first() instanceof NamedTerm.App)) {
      throw new NotAnEtaRedex();
    }
    NamedTerm.App app = (NamedTerm.App) inner.first();
    if (!new NamedTerm.Var(lam.name()).equals(app.argument())) {
      throw new NotAnEtaRedex();
    }
    return Pair.of(app.function(), inner.second() + 1);
  }
}
