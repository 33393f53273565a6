package taba.grader.report.html;

import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Verdict;
import taba.grader.report.score.ScoreDifference;
import taba.grader.support.Numbers;

/** Renders a batch's overview, index.html, which lies beside the {@code reports} folder. */
public final class IndexPage {
  /** What index.mustache shows. */
  record IndexView(
      String css,
      String script,
      String scriptHash,
      BatchResults results,
      String graded,
      List<NeedsReviewSection.ReviewGroup> review,
      @Nullable ScoreDistribution distribution,
      List<ExerciseTotals> exercises,
      List<String> verdicts,
      List<String> rows) {}

  private IndexPage() {}

  /** The overview, with the scores that differ from the previous run's. */
  public static String render(BatchResults results, List<ScoreDifference> differences) {
    Map<String, ExerciseTotals> exercises = new LinkedHashMap<>();
    for (SubmissionScore submission : results.submissions()) {
      for (ExerciseScore score : submission.exercises()) {
        exercises.computeIfAbsent(score.id(), ExerciseTotals::new).add(score);
      }
    }
    List<String> ids = List.copyOf(exercises.keySet());
    ScoreGrid grid = new ScoreGrid(ids);
    String script = HtmlTemplates.resource("index.js");
    // The page's policy lets the script with this hash run, and no other.
    byte[] hash = DigestUtils.sha256(script);
    return HtmlTemplates.fill(
        HtmlTemplates.compile("index"),
        new IndexView(
            HtmlTemplates.resource("page.css") + HtmlTemplates.resource("index.css"),
            script,
            Base64.getEncoder().encodeToString(hash),
            results,
            Numbers.count(results.submissions().size(), "submission"),
            NeedsReviewSection.of(results, differences),
            ScoreDistribution.of(results.submissions()),
            List.copyOf(exercises.values()),
            Arrays.stream(Verdict.values()).map(Verdict::id).toList(),
            results.submissions().stream().map(grid::row).toList()));
  }
}
