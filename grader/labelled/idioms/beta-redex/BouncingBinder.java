// expect: accepted
// Continuation-passing on a trampoline of sealed records: n bounces go down the applications and the continuations bind.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import java.util.function.Supplier;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.BetaRedex;

public class BouncingBinder implements BetaRedex {
  private sealed interface Bounce permits More, Done {}

  private record More(Supplier<Bounce> next) implements Bounce {}

  private record Done(Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm> answer) implements Bounce {}

  private interface Then {
    Bounce with(ConsList<Pair<String, NamedTerm>> bindings, NamedTerm rest);
  }

  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    if (!(term instanceof NamedTerm.App)) {
      return Optional.empty();
    }
    Bounce bounce = descend(term, (bindings, rest) -> new Done(Pair.of(bindings, rest)));
    while (bounce instanceof More more) {
      bounce = more.next().get();
    }
    return Optional.ofNullable(((Done) bounce).answer());
  }

  private static Bounce descend(NamedTerm term, Then k) {
    if (!(term instanceof NamedTerm.App app)) {
      return k.with(nil(), term);
    }
    Then bind =
        (bindings, rest) ->
            rest instanceof NamedTerm.Lam lam
                ? new More(
                    () -> k.with(cons(Pair.of(lam.name(), app.argument()), bindings), lam.body()))
                : new Done(null);
    return new More(() -> descend(app.function(), bind));
  }
}
