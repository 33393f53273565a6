package taba.grader.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Verdict;
import taba.grader.report.review.Exhibits;
import taba.grader.report.review.StudentGroup;
import taba.grader.report.score.ScoreDifference;
import taba.grader.support.AtomicFileWriter;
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
      @Nullable FlagSection flags,
      List<ExerciseGroups> divisions,
      @Nullable ScoreDistribution distribution,
      List<ExerciseTotals> exercises,
      List<String> verdicts,
      Iterator<GridRow> rows) {}

  record GridRow(
      String link,
      SubmissionScore scores,
      @Nullable String name,
      boolean adjusted,
      String total,
      List<GridCell> cells) {}

  record GridCell(String fragment, String verdict, @Nullable String label, String score) {}

  private IndexPage() {}

  /** The overview, with the scores that differ from the previous run's. */
  public static AtomicFileWriter.Content render(
      BatchResults results, List<ScoreDifference> differences, Exhibits exhibits) {
    Map<String, ExerciseTotals> exercises = new LinkedHashMap<>();
    for (SubmissionScore submission : results.submissions()) {
      for (ExerciseScore score : submission.exercises()) {
        exercises.computeIfAbsent(score.id(), ExerciseTotals::new).add(score);
      }
    }
    List<String> ids = List.copyOf(exercises.keySet());
    String script = HtmlTemplates.resource("index.js");
    return out -> {
      IndexView view =
          new IndexView(
              HtmlTemplates.resource("page.css") + HtmlTemplates.resource("index.css"),
              script,
              HtmlTemplates.hash(script),
              results,
              Numbers.count(results.submissions().size(), "submission"),
              NeedsReviewSection.of(results, differences),
              FlagSection.of(results, exhibits),
              ExerciseGroups.of(ids, results, exhibits),
              ScoreDistribution.of(results.submissions()),
              List.copyOf(exercises.values()),
              Arrays.stream(Verdict.values()).map(Verdict::id).toList(),
              results.submissions().stream().map(one -> row(one, ids)).iterator());
      Writer page = new OutputStreamWriter(out, UTF_8);
      HtmlTemplates.compile("index").execute(view, page);
      page.flush();
    };
  }

  static String link(String submission) {
    return "reports/" + HtmlEscaper.urlPart(submission) + ".html";
  }

  private static GridRow row(SubmissionScore scores, List<String> ids) {
    List<GridCell> cells =
        new ArrayList<>(Collections.nCopies(ids.size(), new GridCell("", "", null, "")));
    for (ExerciseScore score : scores.exercises()) {
      cells.set(
          ids.indexOf(score.id()),
          new GridCell(
              HtmlEscaper.urlPart(score.id()),
              score.verdict().id(),
              StudentGroup.labelOf(score),
              Numbers.plain(score.score())));
    }
    String name = scores.student().name();
    return new GridRow(
        link(scores.submission()),
        scores,
        name == null || scores.submission().contains(name) ? null : name,
        !scores.changes().isEmpty(),
        Numbers.plain(scores.score()),
        cells);
  }
}
