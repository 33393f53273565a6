package taba.grader.packaging.hosted;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.MathContext;
import java.util.Map;
import java.util.UUID;
import taba.grader.assignment.AssignmentFile;
import taba.grader.model.Assignment;
import taba.grader.model.SubmissionReport;
import taba.grader.model.Verdict;

/** PrairieLearn: a question with an external grader, and its results.json. */
final class PrairieLearnPlatform implements HostedPlatform {
  @Override
  public int defaultTimeoutSeconds() {
    return 600;
  }

  @Override
  public int maxTimeoutSeconds() {
    return 600;
  }

  @Override
  public InMemoryFiles pack(Assignment assignment, InMemoryFiles grader, PlatformTimeout timeout) {
    UUID uuid = UUID.nameUUIDFromBytes(AssignmentFile.write(assignment).getBytes(UTF_8));
    Map<String, Object> question =
        Map.of(
            "uuid",
            uuid,
            "title",
            PlatformJson.quote(assignment.title()),
            "timeout",
            timeout.seconds(),
            "java",
            PlatformBundle.jdk(assignment));
    return new InMemoryFiles()
        .add("info.json", PlatformBundle.TEMPLATES.fill("prairielearn-info.json", question))
        .add("question.html", PlatformBundle.TEMPLATES.fill("prairielearn-question.html"))
        .add("tests/run.sh", PlatformBundle.TEMPLATES.fill("prairielearn-run.sh"))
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
  public String results(SubmissionReport report) {
    ObjectNode results = PlatformJson.object();
    if (report.exercises().stream().anyMatch(PrairieLearnPlatform::ran)) {
      results.put("gradable", true).put("score", fraction(report));
    } else {
      results.put("gradable", false);
      results.put("format_errors", "The submission holds no solution that could be run.");
    }
    results.put("output", HostedFeedback.summary(report));
    ArrayNode tests = results.putArray("tests");
    for (SubmissionReport.Result result : report.exercises()) {
      tests
          .addObject()
          .put("name", HostedFeedback.heading(result))
          .put("points", result.score())
          .put("max_points", result.maxScore())
          .put("output", HostedFeedback.of(result, report));
    }
    return PlatformJson.line(results);
  }

  private static boolean ran(SubmissionReport.Result result) {
    Verdict verdict = result.result().verdict();
    return verdict != Verdict.INVALID && verdict != Verdict.MISSING;
  }

  private static double fraction(SubmissionReport report) {
    return report.maxScore().signum() == 0
        ? 0
        : report.score().divide(report.maxScore(), MathContext.DECIMAL64).doubleValue();
  }
}
