package taba.grader.html;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import taba.grader.model.ClassResults;
import taba.grader.model.ClassResults.Mark;
import taba.grader.model.ClassResults.Standing;
import taba.grader.model.Verdict;

/** The class overview, which lies beside the {@code reports} folder. */
public final class IndexPage {
  private IndexPage() {}

  public static String render(ClassResults results) {
    Map<String, ExerciseTotals> exercises = new LinkedHashMap<>();
    for (Standing standing : results.standings()) {
      for (Mark mark : standing.exercises()) {
        exercises.computeIfAbsent(mark.id(), ExerciseTotals::new).add(mark);
      }
    }
    List<String> ids = List.copyOf(exercises.keySet());
    Grid grid = new Grid(ids);
    String script = Templates.resource("index.js");
    return Templates.fill(
        Templates.compile("index"),
        new View()
            .with("css", Templates.resource("page.css") + Templates.resource("index.css"))
            .with("script", script)
            .with("scriptHash", sha256(script))
            .with("title", results.title())
            .with("seed", results.seed())
            .with("graded", Text.count(results.standings().size(), "submission"))
            .with("notes", results.notes())
            .with("hasNotes", !results.notes().isEmpty())
            .with("attention", Attention.of(results))
            .with("distribution", Distribution.of(results.standings()))
            .with("exercises", exercises.values().stream().map(ExerciseTotals::view).toList())
            .with("verdicts", Arrays.stream(Verdict.values()).map(Verdict::id).toList())
            .with("rows", results.standings().stream().map(grid::row).toList()));
  }

  /** The page's policy lets the script with this hash run, and no other. */
  private static String sha256(String script) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      return Base64.getEncoder()
          .encodeToString(digest.digest(script.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
