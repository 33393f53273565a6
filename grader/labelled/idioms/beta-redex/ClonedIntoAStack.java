// expect: rejected intermediate
// It stacks the arguments in clones of one object, so that no node is ever made with new, and pops the stack in a second loop.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.BetaRedex;

public class ClonedIntoAStack implements BetaRedex {
  private static final class Register implements Cloneable {
    NamedTerm argument;
    Register saved;

    void push(NamedTerm next) {
      try {
        saved = (Register) clone();
      } catch (CloneNotSupportedException e) {
        throw new IllegalStateException(e);
      }
      argument = next;
    }
  }

  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    Register register = new Register();
    while (term instanceof NamedTerm.App) {
      for (int turn = 0; turn < 2 && term instanceof NamedTerm.App app; turn++) {
        register.push(app.argument());
        term = app.function();
      }
    }
    ConsList<Pair<String, NamedTerm>> bindings = nil();
    while (register.saved != null) {
      for (int turn = 0; turn < 2 && register.saved != null; turn++) {
        if (!(term instanceof NamedTerm.Lam lam)) {
          return Optional.empty();
        }
        bindings = cons(Pair.of(lam.name(), register.argument), bindings);
        term = lam.body();
        register = register.saved;
      }
    }
    return bindings.isEmpty() ? Optional.empty() : Optional.of(Pair.of(bindings, term));
  }
}
