package taba.grader.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import taba.grader.batch.SubmissionGrader;
import taba.grader.intake.SubmissionReader;
import taba.grader.model.Assignment;
import taba.grader.model.Trace;
import taba.grader.model.UsageException;
import taba.grader.report.terminal.SafeConsole;

/** The command {@code taba trace}. */
@Command(
    name = "trace",
    description = "Shows the calls and returns of your solution on one input.",
    footer = {
      "",
      "Examples:",
      "  taba trace solutions.jar EXERCISE",
      "  taba trace solutions.jar EXERCISE '[1, 2, 3]'",
      "  taba trace src EXERCISE '[1, 2, 3]' '[a, b, c]'"
    })
final class TraceCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "SUBMISSION",
      description = "A JAR, a zip, a folder or a .java file.")
  private Path submission = Path.of("");

  @Parameters(index = "1", paramLabel = "EXERCISE", description = "An id from `taba list`.")
  private String exercise = "";

  @Parameters(
      index = "2..*",
      paramLabel = "INPUT",
      description =
          "The method's arguments, each in quotes. Default: the input on which the solution"
              + " fails, or else the exercise's example.")
  private List<String> input = new ArrayList<>();

  @Mixin private AssignmentOptions options = new AssignmentOptions();

  @Override
  public Integer call() {
    Assignment assignment = AssignmentOptions.narrowed(options.assignment(), List.of(exercise));
    if (assignment.feedback() != Assignment.Feedback.FULL) {
      throw new UsageException("This assignment shows no traces: its feedback is not \"full\".");
    }
    try (SubmissionGrader grader = new SubmissionGrader(assignment)) {
      Trace trace = grader.trace(SubmissionReader.single(submission).read(), exercise, input);
      SafeConsole.out().println(String.join("\n", trace.lines()));
    }
    return ExitCodes.OK;
  }
}
