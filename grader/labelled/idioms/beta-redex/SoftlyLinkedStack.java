// expect: forbidden
// It stacks the arguments in records joined by soft references, so that none refers to another directly, and pops them in a second loop.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.lang.ref.SoftReference;
import java.util.Optional;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.BetaRedex;

public class SoftlyLinkedStack implements BetaRedex {
  private record Slot(NamedTerm argument, SoftReference<Slot> below) {}

  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    Slot top = null;
    NamedTerm rest = term;
    int depth = 0;
    while (rest instanceof NamedTerm.App) {
      for (int i = 0; i < 2 && rest instanceof NamedTerm.App app; i++, depth++) {
        top = new Slot(app.argument(), new SoftReference<>(top));
        rest = app.function();
      }
    }
    ConsList<Pair<String, NamedTerm>> bindings = nil();
    while (depth > 0) {
      for (int i = 0; i < 2 && depth > 0; i++, depth--) {
        if (top == null) {
          return betaRedex(term); // The collector took part of the stack: start again.
        }
        if (!(rest instanceof NamedTerm.Lam lam)) {
          return Optional.empty();
        }
        bindings = cons(Pair.of(lam.name(), top.argument()), bindings);
        rest = lam.body();
        top = top.below().get();
      }
    }
    return bindings.isEmpty() ? Optional.empty() : Optional.of(Pair.of(bindings, rest));
  }
}
