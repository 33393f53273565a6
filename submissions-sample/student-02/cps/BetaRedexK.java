package cps;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.NamedTerm.App;
import taba.api.NamedTerm.Lam;
import taba.api.Pair;
import taba.exercises.BetaRedex;

public class BetaRedexK implements BetaRedex {
  interface Cont {
    Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> apply(
        ConsList<Pair<String, NamedTerm>> env, NamedTerm e);
  }

  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    return walk(term, (env, e) -> env.isEmpty() ? Optional.empty() : Optional.of(Pair.of(env, e)));
  }

  private Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> walk(
      NamedTerm term, Cont k) {
    if (!(term instanceof App app)) {
      return k.apply(ConsList.nil(), term);
    }
    return walk(
        app.function(),
        (env, e) ->
            e instanceof Lam lam
                ? k.apply(ConsList.cons(Pair.of(lam.name(), app.argument()), env), lam.body())
                : Optional.empty());
  }
}
