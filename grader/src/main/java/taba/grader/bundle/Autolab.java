package taba.grader.bundle;

import com.fasterxml.jackson.databind.node.ObjectNode;
import taba.grader.model.Assignment;
import taba.grader.model.Report;

/** Autolab's two autograder files, and the output whose last line holds the scores. */
final class Autolab implements Platform {
  @Override
  public Tree pack(Assignment assignment, Tree grader) {
    grader.add("run.sh", Bundle.TEMPLATES.fill("autolab-run.sh"));
    StringBuilder problems = new StringBuilder();
    for (Assignment.Task task : assignment.tasks()) {
      problems.append(task.id()).append(' ').append(task.points().toPlainString()).append('\n');
    }
    return new Tree()
        .add("autograde-Makefile", Bundle.TEMPLATES.fill("autolab-Makefile"))
        .add("autograde.tar", new Tree().add("taba-autograder", grader).tar())
        .add("problems.txt", problems.toString());
  }

  @Override
  public String instructions(Assignment assignment) {
    return "Unzip it, upload autograde-Makefile and autograde.tar, and give the assessment the"
        + " problems in problems.txt.";
  }

  @Override
  public String results(Report report) {
    StringBuilder text = new StringBuilder(Feedback.summary(report)).append("\n\n");
    ObjectNode last = Json.object();
    ObjectNode scores = last.putObject("scores");
    for (Report.Result result : report.exercises()) {
      text.append(Feedback.of(result, report)).append("\n\n");
      scores.put(result.finding().id(), result.score());
    }
    // Autolab also looks for JSON in the line before the last, so both lines are ours.
    return text + "Scores for Autolab\n" + Json.line(last);
  }
}
