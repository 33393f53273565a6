package taba.grader.report.html;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Verdict;

/** The class overview, which lies beside the {@code reports} folder. */
public final class IndexPage {
  private IndexPage() {}

  public static String render(BatchResults results) {
    Map<String, ExerciseTotals> exercises = new LinkedHashMap<>();
    for (SubmissionScore standing : results.standings()) {
      for (ExerciseScore mark : standing.exercises()) {
        exercises.computeIfAbsent(mark.id(), ExerciseTotals::new).add(mark);
      }
    }
    List<String> ids = List.copyOf(exercises.keySet());
    ScoreGrid grid = new ScoreGrid(ids);
    String script = HtmlTemplates.resource("index.js");
    return HtmlTemplates.fill(
        HtmlTemplates.compile("index"),
        new View()
            .with("css", HtmlTemplates.resource("page.css") + HtmlTemplates.resource("index.css"))
            .with("script", script)
            .with("scriptHash", sha256(script))
            .with("title", results.title())
            .with("seed", results.seed())
            .with("graded", HtmlEscaper.count(results.standings().size(), "submission"))
            .with("notes", results.notes())
            .with("hasNotes", !results.notes().isEmpty())
            .with("attention", NeedsReviewSection.of(results))
            .with("distribution", ScoreDistribution.of(results.standings()))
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
