// expect: accepted
// One there and back whose returns count the indices up; the term is translated into one with names only to be printed.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.api.DeBruijnTerm;
import taba.api.EtaRedex;
import taba.api.NamedTerm;
import taba.exercises.EtaIndices;

public class PrintedWithNames implements EtaIndices {
  private static NamedTerm named(DeBruijnTerm term, ConsList<String> scope, int depth) {
    if (term instanceof DeBruijnTerm.Lam lam) {
      String name = "x" + depth;
      return new NamedTerm.Lam(name, named(lam.body(), cons(name, scope), depth + 1));
    }
    if (term instanceof DeBruijnTerm.App app) {
      return new NamedTerm.App(
          named(app.function(), scope, depth), named(app.argument(), scope, depth));
    }
    if (term instanceof DeBruijnTerm.Var v) {
      boolean bound = v.number() >= 0 && v.number() < depth;
      return new NamedTerm.Var(bound ? "x" + (depth - 1 - v.number()) : "free" + v.number());
    }
    return new NamedTerm.Exp(((DeBruijnTerm.Exp) term).id());
  }

  private static Stream<EtaRedex<DeBruijnTerm>> visit(DeBruijnTerm term) {
    if (!(term instanceof DeBruijnTerm.Lam lam)) {
      return Stream.of(new EtaRedex<>(term, 0));
    }
    return Stream.ofNullable(visit(lam.body()).findAny().map(PrintedWithNames::peel).orElse(null));
  }

  private static EtaRedex<DeBruijnTerm> peel(EtaRedex<DeBruijnTerm> inner) {
    return inner.expression() instanceof DeBruijnTerm.App app
            && app.argument().equals(new DeBruijnTerm.Var(inner.depth()))
        ? new EtaRedex<>(app.function(), inner.depth() + 1)
        : null;
  }

  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaIndices(DeBruijnTerm term) {
    System.out.println("that is, " + named(term, nil(), 0));
    return visit(term).filter(redex -> redex.depth() > 0).findAny();
  }
}
