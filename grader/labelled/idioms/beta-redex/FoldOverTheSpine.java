// expect: accepted
// A generic fold over the spine of applications goes down once, and its algebra, a Kleisli step of Optional, peels the abstractions on the way back.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.BetaRedex;

public class FoldOverTheSpine implements BetaRedex {
  private interface SpineAlgebra<R> {
    R operator(NamedTerm term);

    R applied(R function, NamedTerm argument);

    default R fold(NamedTerm term) {
      return term instanceof NamedTerm.App app
          ? applied(fold(app.function()), app.argument())
          : operator(term);
    }
  }

  private static <R> SpineAlgebra<R> algebra(
      Function<NamedTerm, R> atOperator, BiFunction<R, NamedTerm, R> atArgument) {
    return new SpineAlgebra<>() {
      @Override
      public R operator(NamedTerm term) {
        return atOperator.apply(term);
      }

      @Override
      public R applied(R function, NamedTerm argument) {
        return atArgument.apply(function, argument);
      }
    };
  }

  private static Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> peel(
      Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm> state, NamedTerm argument) {
    return state.second() instanceof NamedTerm.Lam lam
        ? Optional.of(Pair.of(cons(Pair.of(lam.name(), argument), state.first()), lam.body()))
        : Optional.empty();
  }

  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    SpineAlgebra<Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>>> binder =
        algebra(
            operator -> Optional.of(Pair.of(nil(), operator)),
            (state, argument) -> state.flatMap(s -> peel(s, argument)));
    return binder.fold(term).filter(state -> !state.first().isEmpty());
  }
}
