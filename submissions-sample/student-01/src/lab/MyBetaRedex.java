package lab;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.NamedTerm.App;
import taba.api.NamedTerm.Lam;
import taba.api.Pair;
import taba.exercises.BetaRedex;

public class MyBetaRedex implements BetaRedex {
  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    return Optional.ofNullable(walk(term)).filter(found -> !found.first().isEmpty());
  }

  private static Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm> walk(NamedTerm term) {
    if (!(term instanceof App app)) {
      return Pair.of(ConsList.nil(), term);
    }
    var inner = walk(app.function());
    if (inner == null || !(inner.second() instanceof Lam lam)) {
      return null;
    }
    return Pair.of(ConsList.cons(Pair.of(lam.name(), app.argument()), inner.first()), lam.body());
  }
}
