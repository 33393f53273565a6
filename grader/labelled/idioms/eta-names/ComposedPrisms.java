// expect: accepted
// Each call composes one more prism onto the continuation, and previewing the composite peels the applications.
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import taba.api.EtaRedex;
import taba.api.NamedTerm;
import taba.exercises.EtaNames;

public class ComposedPrisms implements EtaNames {
  private interface Prism<S, T> {
    Optional<T> preview(S source);

    default <U> Prism<S, U> then(Prism<T, U> next) {
      return source -> preview(source).flatMap(next::preview);
    }

    default Prism<S, T> where(Predicate<T> test) {
      return source -> preview(source).filter(test);
    }

    static <S, T> Prism<S, T> of(Function<S, T> partial) {
      return source -> Optional.ofNullable(partial.apply(source));
    }
  }

  private static final Prism<NamedTerm, NamedTerm.App> APP =
      Prism.of(term -> term instanceof NamedTerm.App app ? app : null);
  private static final Prism<NamedTerm.App, NamedTerm> FUNCTION = Prism.of(NamedTerm.App::function);

  private static Prism<NamedTerm, NamedTerm> appliedTo(String name) {
    return APP.where(app -> app.argument().equals(new NamedTerm.Var(name))).then(FUNCTION);
  }

  @Override
  public Optional<EtaRedex<NamedTerm>> etaNames(NamedTerm term) {
    return term instanceof NamedTerm.Lam ? walk(term, 0, Optional::of) : Optional.empty();
  }

  private static Optional<EtaRedex<NamedTerm>> walk(
      NamedTerm term, int depth, Prism<NamedTerm, NamedTerm> k) {
    if (term instanceof NamedTerm.Lam lam) {
      return walk(lam.body(), depth + 1, appliedTo(lam.name()).then(k));
    }
    return k.preview(term).map(e -> new EtaRedex<>(e, depth));
  }
}
