package taba.grader.bundle;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import taba.grader.model.Assignment;
import taba.grader.model.Report;
import taba.grader.model.Verdict;

/** Gradescope's autograder zip and results.json. */
final class Gradescope implements Platform {
  @Override
  public Tree pack(Assignment assignment, Tree grader) {
    return new Tree()
        .add("setup.sh", Bundle.TEMPLATES.fill("gradescope-setup.sh"))
        .add("run_autograder", Bundle.TEMPLATES.fill("gradescope-run.sh"))
        .add("taba", grader);
  }

  @Override
  public String instructions(Assignment assignment) {
    BigDecimal points =
        assignment.tasks().stream()
            .map(Assignment.Task::points)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    return "Upload it as the autograder of a programming assignment with "
        + points.toPlainString()
        + " autograder points.";
  }

  @Override
  public String results(Report report) {
    ObjectNode results = Json.object();
    results.put("score", report.score());
    // Left unsaid, the top-level format is one that renders HTML.
    results.put("output", Feedback.summary(report)).put("output_format", "text");
    results.put("test_output_format", "text").put("test_name_format", "text");
    results.put("stdout_visibility", "hidden");
    ArrayNode tests = results.putArray("tests");
    for (Report.Result result : report.exercises()) {
      tests
          .addObject()
          .put("name", Feedback.heading(result))
          .put("score", result.score())
          .put("max_score", result.maxScore())
          .put("status", result.finding().verdict() == Verdict.ACCEPTED ? "passed" : "failed")
          .put("output", Feedback.of(result, report));
    }
    return Json.line(results);
  }
}
