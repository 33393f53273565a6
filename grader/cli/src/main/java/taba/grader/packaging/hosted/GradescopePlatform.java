package taba.grader.packaging.hosted;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import taba.grader.model.Assignment;
import taba.grader.model.Mistake;
import taba.grader.model.SubmissionReport;
import taba.grader.model.Verdict;

/** Gradescope: its autograder zip and results.json. */
final class GradescopePlatform implements HostedPlatform {
  private final ResultsRelease release;

  GradescopePlatform() {
    this(ResultsRelease.AT_ONCE);
  }

  private GradescopePlatform(ResultsRelease release) {
    this.release = release;
  }

  @Override
  public HostedPlatform releasing(ResultsRelease asked) {
    return new GradescopePlatform(asked);
  }

  @Override
  public int defaultTimeoutSeconds() {
    return 600;
  }

  @Override
  public InMemoryFiles pack(Assignment assignment, InMemoryFiles grader, PlatformTimeout timeout) {
    return new InMemoryFiles()
        .add(
            "setup.sh",
            PlatformBundle.TEMPLATES.fill(
                "gradescope-setup.sh", Map.of("java", PlatformBundle.jdk(assignment))))
        .add("run_autograder", PlatformBundle.TEMPLATES.fill("gradescope-run.sh"))
        .add("taba", grader);
  }

  @Override
  public String instructions(Assignment assignment) {

    return "Upload it as the autograder of a programming assignment with "
        + assignment.maxScore().toPlainString()
        + " autograder points."
        + switch (release) {
          case AT_ONCE -> "";
          case DUE ->
              " Students see their results after its due date, or its late due date if it has one.";
          case PUBLISHED -> " Students see their results once you publish the grades.";
        };
  }

  @Override
  public String results(SubmissionReport report) {
    ObjectNode results = PlatformJson.object();
    results.put("score", report.score());
    // Left unsaid, the top-level format is one that renders HTML.
    results.put("output", HostedFeedback.summary(report)).put("output_format", "text");
    results.put("test_output_format", "text").put("test_name_format", "text");
    results.put("stdout_visibility", "hidden");
    // That an upload cannot be read gives nothing away, and the student must hear it in time.
    if (release != ResultsRelease.AT_ONCE
        && !report.exercises().stream().allMatch(r -> r.result().mistake() == Mistake.UNREADABLE)) {
      results.put(
          "visibility", release == ResultsRelease.DUE ? "after_due_date" : "after_published");
    }
    ArrayNode tests = results.putArray("tests");
    for (SubmissionReport.Result result : report.exercises()) {
      tests
          .addObject()
          .put("name", HostedFeedback.heading(result))
          .put("score", result.score())
          .put("max_score", result.maxScore())
          .put("status", result.result().verdict() == Verdict.ACCEPTED ? "passed" : "failed")
          .put("output", HostedFeedback.of(result, report));
    }
    return PlatformJson.line(results);
  }
}
