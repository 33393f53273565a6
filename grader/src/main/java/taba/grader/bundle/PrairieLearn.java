package taba.grader.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.MathContext;
import java.util.Map;
import java.util.UUID;
import taba.grader.assignment.AssignmentFile;
import taba.grader.model.Assignment;
import taba.grader.model.Report;
import taba.grader.model.Verdict;

/** A PrairieLearn question with an external grader, and its results.json. */
final class PrairieLearn implements Platform {
  @Override
  public Tree pack(Assignment assignment, Tree grader) {
    UUID uuid = UUID.nameUUIDFromBytes(AssignmentFile.write(assignment).getBytes(UTF_8));
    Map<String, Object> question = Map.of("uuid", uuid, "title", Json.quote(assignment.title()));
    return new Tree()
        .add("info.json", Bundle.TEMPLATES.fill("prairielearn-info.json", question))
        .add("question.html", Bundle.TEMPLATES.fill("prairielearn-question.html"))
        .add("tests/run.sh", Bundle.TEMPLATES.fill("prairielearn-run.sh"))
        .add("tests/taba", grader);
  }

  @Override
  public String instructions(Assignment assignment) {
    return "Unzip it into a new folder under your course's questions/ and sync the course.";
  }

  /**
   * Student text goes only into {@code output} fields, which PrairieLearn escapes and shows as
   * preformatted text.
   */
  @Override
  public String results(Report report) {
    ObjectNode results = Json.object();
    if (report.exercises().stream().anyMatch(PrairieLearn::ran)) {
      results.put("gradable", true).put("score", fraction(report));
    } else {
      results.put("gradable", false);
      results.put("format_errors", "The submission holds no solution that could be run.");
    }
    results.put("output", Feedback.summary(report));
    ArrayNode tests = results.putArray("tests");
    for (Report.Result result : report.exercises()) {
      tests
          .addObject()
          .put("name", Feedback.heading(result))
          .put("points", result.score())
          .put("max_points", result.maxScore())
          .put("output", Feedback.of(result, report));
    }
    return Json.line(results);
  }

  private static boolean ran(Report.Result result) {
    Verdict verdict = result.finding().verdict();
    return verdict != Verdict.INVALID && verdict != Verdict.MISSING;
  }

  private static double fraction(Report report) {
    return report.maxScore().signum() == 0
        ? 0
        : report.score().divide(report.maxScore(), MathContext.DECIMAL64).doubleValue();
  }
}
