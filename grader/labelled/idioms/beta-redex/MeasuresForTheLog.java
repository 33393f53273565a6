// expect: accepted
// A plain there and back; the term's size, its height and the time of each return are computed only to be printed.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.BetaRedex;

public class MeasuresForTheLog implements BetaRedex {
  private static final class Run {
    ConsList<Pair<String, NamedTerm>> bindings = nil();
    final List<Long> laps = new ArrayList<>();

    NamedTerm peel(NamedTerm term) {
      if (!(term instanceof NamedTerm.App app)) {
        return term;
      }
      NamedTerm rest = peel(app.function());
      laps.add(System.nanoTime());
      if (!(rest instanceof NamedTerm.Lam lam)) {
        return null;
      }
      bindings = cons(Pair.of(lam.name(), app.argument()), bindings);
      return lam.body();
    }
  }

  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    int[] nodes = {0};
    int height = height(term, nodes);
    System.out.printf("term of %d nodes, height %d%n", nodes[0], height);
    if (!(term instanceof NamedTerm.App)) {
      return Optional.empty();
    }
    Run run = new Run();
    NamedTerm body = run.peel(term);
    long slowest = 0;
    for (int i = 1; i < run.laps.size(); i++) {
      slowest = Math.max(slowest, run.laps.get(i) - run.laps.get(i - 1));
    }
    System.out.println("slowest return: " + slowest + " ns");
    return body == null ? Optional.empty() : Optional.of(Pair.of(run.bindings, body));
  }

  private static int height(NamedTerm term, int[] nodes) {
    nodes[0]++;
    if (term instanceof NamedTerm.App app) {
      return 1 + Math.max(height(app.function(), nodes), height(app.argument(), nodes));
    }
    return term instanceof NamedTerm.Lam lam ? 1 + height(lam.body(), nodes) : 1;
  }
}
