// expect: accepted
// A plain there and back that numbers the nodes it meets and prints a Graphviz picture of which goes with which.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.BetaRedex;

public class DrawsAGraph implements BetaRedex {
  private static final class Picture {
    private final Map<Object, Integer> ids = new IdentityHashMap<>();
    private final StringWriter text = new StringWriter();
    private final PrintWriter out = new PrintWriter(text);

    <T> T edge(Object from, String label, T to) {
      out.printf("  n%d -> n%d [label=%s];%n", id(from), id(to), label);
      return to;
    }

    private int id(Object node) {
      return ids.computeIfAbsent(node, unused -> ids.size());
    }

    @Override
    public String toString() {
      return "digraph {\n" + text + "}";
    }
  }

  @Override
  public Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term) {
    if (!(term instanceof NamedTerm.App)) {
      return Optional.empty();
    }
    Picture picture = new Picture();
    var answer = walk(term, picture);
    System.out.println(picture);
    return Optional.ofNullable(answer);
  }

  private static Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm> walk(
      NamedTerm term, Picture picture) {
    if (!(term instanceof NamedTerm.App app)) {
      return Pair.of(nil(), term);
    }
    var inner = walk(picture.edge(app, "function", app.function()), picture);
    if (inner == null || !(inner.second() instanceof NamedTerm.Lam lam)) {
      return null;
    }
    NamedTerm argument = picture.edge(lam, "binds", app.argument());
    return Pair.of(
        cons(Pair.of(lam.name(), argument), inner.first()), picture.edge(lam, "body", lam.body()));
  }
}
