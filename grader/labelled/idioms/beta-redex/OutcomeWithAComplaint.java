// expect: accepted
// One there and back in a result monad; a failure's complaint quotes the term at every return, and is only printed.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.BetaRedex;

public class OutcomeWithAComplaint implements BetaRedex {
  private interface Outcome<T> {
    <U> Outcome<U> then(Function<T, Outcome<U>> f);

    Outcome<T> within(Supplier<String> place);

    Optional<T> orComplain();
  }

  private record Good<T>(T value) implements Outcome<T> {
    public <U> Outcome<U> then(Function<T, Outcome<U>> f) {
      return f.apply(value);
    }

    public Outcome<T> within(Supplier<String> place) {
      return this;
    }

    public Optional<T> orComplain() {
      return Optional.of(value);
    }
  }

  private record Bad<T>(String complaint) implements Outcome<T> {
    public <U> Outcome<U> then(Function<T, Outcome<U>> f) {
      return new Bad<>(complaint);
    }

    public Outcome<T> within(Supplier<String> place) {
      return new Bad<>(complaint + "\n  " + place.get());
    }

    public Optional<T> orComplain() {
      System.err.println(complaint);
      return Optional.empty();
    }
  }

  private static Outcome<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> visit(NamedTerm term) {
    if (!(term instanceof NamedTerm.App app)) {
      return new Good<>(Pair.of(nil(), term));
    }
    return visit(app.function())
        .within(() -> "while binding " + app.argument())
        .then(
            state ->
                state.second() instanceof NamedTerm.Lam lam
                    ? new Good<>(
                        Pair.of(cons(Pair.of(lam.name(), app.argument()), state.first()), lam.body()))
                    : new Bad<>("no abstraction left in " + term));
  }

  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    return term instanceof NamedTerm.App ? visit(term).orComplain() : Optional.empty();
  }
}
