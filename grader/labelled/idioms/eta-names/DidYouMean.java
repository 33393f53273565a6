// expect: accepted
// A plain there and back; on a mismatch the binders are gathered again and ranked by edit distance, only to print a suggestion.
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import taba.api.EtaRedex;
import taba.api.NamedTerm;
import taba.exercises.EtaNames;

public class DidYouMean implements EtaNames {
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
        } else {
          int change = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
          d[i][j] = Math.min(change, 1 + Math.min(d[i - 1][j], d[i][j - 1]));
        }
      }
    }
    return d[a.length()][b.length()];
  }

  private static void suggest(String found, NamedTerm whole) {
    Stream.iterate(whole, t -> t instanceof NamedTerm.Lam, t -> ((NamedTerm.Lam) t).body())
        .map(t -> ((NamedTerm.Lam) t).name())
        .filter(name -> !name.equals(found))
        .distinct()
        .min(Comparator.comparingInt(name -> distance(name, found)))
        .ifPresent(name -> System.err.println("found " + found + "; did you mean " + name + "?"));
  }

  private static EtaRedex<NamedTerm> visit(NamedTerm term, NamedTerm whole) {
    if (!(term instanceof NamedTerm.Lam lam)) {
      return new EtaRedex<>(term, 0);
    }
    EtaRedex<NamedTerm> inner = visit(lam.body(), whole);
    if (inner == null
        || !(inner.expression() instanceof NamedTerm.App app)
        || !(app.argument() instanceof NamedTerm.Var v)) {
      return null;
    }
    if (!v.name().equals(lam.name())) {
      suggest(v.name(), whole);
      return null;
    }
    return new EtaRedex<>(app.function(), inner.depth() + 1);
  }

  @Override
  public Optional<EtaRedex<NamedTerm>> etaNames(NamedTerm term) {
    return Optional.ofNullable(visit(term, term)).filter(redex -> redex.depth() > 0);
  }
}
