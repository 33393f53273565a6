// expect: rejected intermediate
// It files every argument as a suppressed exception, and reads that array backwards to make the bindings.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.BetaRedex;

public class SuppressedArguments implements BetaRedex {
  private static final class Note extends RuntimeException {
    final transient NamedTerm argument;

    Note(NamedTerm argument) {
      super(null, null, true, false);
      this.argument = argument;
    }
  }

  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    Note diagnostics = new Note(null);
    while (term instanceof NamedTerm.App) {
      for (int i = 0; i < 3 && term instanceof NamedTerm.App app; i++) {
        diagnostics.addSuppressed(new Note(app.argument()));
        term = app.function();
      }
    }
    Throwable[] notes = diagnostics.getSuppressed();
    ConsList<Pair<String, NamedTerm>> bindings = nil();
    int left = notes.length;
    while (left > 0) {
      for (int i = 0; i < 3 && left > 0; i++) {
        if (!(term instanceof NamedTerm.Lam lam)) {
          return Optional.empty();
        }
        bindings = cons(Pair.of(lam.name(), ((Note) notes[--left]).argument), bindings);
        term = lam.body();
      }
    }
    return notes.length == 0 ? Optional.empty() : Optional.of(Pair.of(bindings, term));
  }
}
