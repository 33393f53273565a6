// expect: accepted
// A there and back in a small class, whose subclass overrides the recursive method only to print an indented trace.
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.EtaRedex;
import taba.exercises.EtaLevels;

public class TracingSubclass implements EtaLevels {
  private static class Matcher {
    int depth;

    DeBruijnTerm visit(DeBruijnTerm term, int level) {
      if (!(term instanceof DeBruijnTerm.Lam lam)) {
        depth = level;
        return term;
      }
      return visit(lam.body(), level + 1) instanceof DeBruijnTerm.App app
              && app.argument() instanceof DeBruijnTerm.Var v
              && v.number() == level
          ? app.function()
          : null;
    }
  }

  private static final class TracedMatcher extends Matcher {
    private final Deque<String> open = new ArrayDeque<>();

    @Override
    DeBruijnTerm visit(DeBruijnTerm term, int level) {
      open.push("level " + level);
      System.out.println(" ".repeat(open.size()) + "> " + open.peek());
      DeBruijnTerm rest = super.visit(term, level);
      System.out.println(" ".repeat(open.size()) + "< " + open.pop() + (rest == null ? " fails" : ""));
      return rest;
    }
  }

  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaLevels(DeBruijnTerm term) {
    Matcher matcher = new TracedMatcher();
    DeBruijnTerm e = matcher.visit(term, 0);
    return e == null || matcher.depth == 0
        ? Optional.empty()
        : Optional.of(new EtaRedex<>(e, matcher.depth));
  }
}
