// expect: accepted
// One fold over the spine finds the redex on its returns; the same fold is run with two other algebras only to print the arity and a sketch.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.BetaRedex;

public class OneFoldTwoAlgebras implements BetaRedex {
  private static <R> R spine(
      NamedTerm term, Function<NamedTerm, R> operator, BiFunction<R, NamedTerm, R> applied) {
    return term instanceof NamedTerm.App app
        ? applied.apply(spine(app.function(), operator, applied), app.argument())
        : operator.apply(term);
  }

  private static final class Machine {
    ConsList<Pair<String, NamedTerm>> environment = nil();
    NamedTerm control;
    boolean stuck;

    Machine(NamedTerm control) {
      this.control = control;
    }

    Machine feed(NamedTerm argument) {
      if (control instanceof NamedTerm.Lam lam) {
        environment = cons(Pair.of(lam.name(), argument), environment);
        control = lam.body();
      } else {
        stuck = true;
      }
      return this;
    }
  }

  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    int arity = spine(term, operator -> 0, (n, argument) -> n + 1);
    String sketch = spine(term, operator -> "f", (text, argument) -> text + " _");
    System.out.println("arity " + arity + ": " + sketch);
    Machine machine = spine(term, Machine::new, Machine::feed);
    return machine.stuck || machine.environment.isEmpty()
        ? Optional.empty()
        : Optional.of(Pair.of(machine.environment, machine.control));
  }
}
