// expect: accepted
// One visitor descends the applications, and at each return another peels one abstraction.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.BetaRedex;

public class TwoVisitors implements BetaRedex {
  private interface Visitor<R> {
    R otherwise(NamedTerm term);

    default R application(NamedTerm.App app) {
      return otherwise(app);
    }

    default R abstraction(NamedTerm.Lam lam) {
      return otherwise(lam);
    }

    default R visit(NamedTerm term) {
      if (term instanceof NamedTerm.App app) {
        return application(app);
      }
      return term instanceof NamedTerm.Lam lam ? abstraction(lam) : otherwise(term);
    }
  }

  private record Match(ConsList<Pair<String, NamedTerm>> bindings, NamedTerm rest) {}

  private static final class Descend implements Visitor<Optional<Match>> {
    @Override
    public Optional<Match> application(NamedTerm.App app) {
      return visit(app.function())
          .flatMap(match -> new Bind(app.argument(), match.bindings()).visit(match.rest()));
    }

    @Override
    public Optional<Match> otherwise(NamedTerm head) {
      return Optional.of(new Match(nil(), head));
    }
  }

  private record Bind(NamedTerm argument, ConsList<Pair<String, NamedTerm>> bindings)
      implements Visitor<Optional<Match>> {
    @Override
    public Optional<Match> abstraction(NamedTerm.Lam lam) {
      return Optional.of(new Match(cons(Pair.of(lam.name(), argument), bindings), lam.body()));
    }

    @Override
    public Optional<Match> otherwise(NamedTerm term) {
      return Optional.empty();
    }
  }

  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    return new Descend()
        .visit(term)
        .filter(match -> !match.bindings().isEmpty())
        .map(match -> Pair.of(match.bindings(), match.rest()));
  }
}
