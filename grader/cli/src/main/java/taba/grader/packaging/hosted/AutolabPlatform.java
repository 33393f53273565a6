package taba.grader.packaging.hosted;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import taba.grader.model.Assignment;
import taba.grader.model.SubmissionReport;

/** Autolab: its two autograder files, and the output whose last line holds the scores. */
final class AutolabPlatform implements HostedPlatform {
  @Override
  public int defaultTimeoutSeconds() {
    return 180;
  }

  @Override
  public int maxTimeoutSeconds() {
    return 900;
  }

  @Override
  public InMemoryFiles pack(Assignment assignment, InMemoryFiles grader, PlatformTimeout timeout) {
    grader.add("run.sh", PlatformBundle.TEMPLATES.fill("autolab-run.sh"));
    StringBuilder problems = new StringBuilder();
    for (Assignment.Task task : assignment.tasks()) {
      problems.append(task.id()).append(' ').append(task.points().toPlainString()).append('\n');
    }
    return new InMemoryFiles()
        .add("autograde-Makefile", PlatformBundle.TEMPLATES.fill("autolab-Makefile"))
        .add("autograde.tar", new InMemoryFiles().add("taba-autograder", grader).tar())
        .add("problems.txt", problems.toString());
  }

  @Override
  public String instructions(Assignment assignment) {
    return "Unzip it, upload autograde-Makefile and autograde.tar, and give the assessment the"
        + " problems in problems.txt. Its image needs JDK "
        + Objects.requireNonNullElse(assignment.javaRelease(), Assignment.MIN_JAVA_RELEASE)
        + " or later.";
  }

  @Override
  public String results(SubmissionReport report) {
    StringBuilder text = new StringBuilder(HostedFeedback.summary(report)).append("\n\n");
    ObjectNode last = PlatformJson.object();
    ObjectNode scores = last.putObject("scores");
    for (SubmissionReport.Result result : report.exercises()) {
      text.append(HostedFeedback.of(result, report)).append("\n\n");
      scores.put(result.result().id(), result.score());
    }
    // Autolab also looks for JSON in the line before the last, so both lines are ours.
    return text + "Scores for Autolab\n" + PlatformJson.line(last);
  }
}
