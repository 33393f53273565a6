package taba.grader.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.statement.HintText;
import taba.grader.batch.SubmissionGrader;
import taba.grader.intake.SubmissionReader;
import taba.grader.model.Assignment;
import taba.grader.model.ExerciseResult.Repair;
import taba.grader.model.Submission;
import taba.grader.model.UsageException;
import taba.grader.report.terminal.ReportText;
import taba.grader.report.terminal.SafeConsole;
import taba.grader.support.JavaRelease;
import taba.grader.support.StyleNames;
import taba.spi.Style;

/** The command {@code taba hint}. */
@Command(
    name = "hint",
    description = "Gives an exercise's hints, one more each time you ask.",
    footer = {
      "",
      "Examples:",
      "  taba hint self-convolve",
      "  taba hint self-convolve 3",
      "  taba hint self-convolve 4 --submission src"
    })
final class HintCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "EXERCISE", description = "The exercise's id.")
  private String id = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "N",
      description = "How many steps to show. Default: 1.")
  private int steps = 1;

  @Option(
      names = "--submission",
      paramLabel = "PATH",
      description = "Your solution. It adds a step after the last hint, about your own code.")
  private @Nullable Path submission;

  @Mixin private AssignmentOptions options = new AssignmentOptions();
  @Mixin private SandboxOption sandbox = new SandboxOption();

  @Spec
  void adaptHelp(CommandSpec spec) {
    StarterScripts.adaptHelp(spec, "EXERCISE [N]", "EXERCISE", "EXERCISE 2");
  }

  @Override
  public Integer call() {
    if (steps < 1) {
      throw new UsageException("N is the number of steps to show, and must be at least 1.");
    }
    Assignment assignment = AssignmentOptions.narrowed(options.read(), List.of(id));
    if (assignment.feedback() != Assignment.Feedback.FULL) {
      throw new UsageException("This assignment gives no hints: its feedback is not \"full\".");
    }
    List<String> hints =
        ExerciseCatalog.load(assignment.exerciseJars()).get(id).hints().stream()
            .filter(hint -> !hint.isBlank())
            .toList();
    SafeConsole console = SafeConsole.out();
    HintText.lines(hints, steps).forEach(console::println);
    Style required = assignment.tasks().get(0).style();
    if (required != null && !hints.isEmpty()) {
      console.println(
          "Whatever the hints describe, this assignment asks for a solution %s.\n"
              .formatted(StyleNames.manner(required)));
    }
    if (steps > hints.size() && submission != null) {
      console.print(ownCode(submission, assignment));
    } else {
      console.println(whatFollows(hints.size()));
    }
    return ExitCodes.OK;
  }

  /** The last step: the change that mends the student's own solution, or else its report. */
  private String ownCode(Path path, Assignment assignment) {
    JavaRelease.use(assignment.javaRelease());
    Submission read = SubmissionReader.single(path).read(assignment.encoding());
    try (SubmissionGrader grader = sandbox.grader(assignment)) {
      return "Your own code\n"
          + grader
              .repair(read)
              .map(HintCommand::told)
              .orElseGet(() -> ReportText.plain(grader.grade(read).report().exercises().get(0)));
    }
  }

  private static String told(Repair repair) {
    return """
        On line %d of %s, %s.
        Then every answer is right. Work out why, and check it again: the rules still have to be kept.
        """
        .formatted(repair.place().line(), repair.place().file(), repair.edit());
  }

  private String whatFollows(int hints) {
    String again = "hint " + id + " " + (Math.min(steps, hints) + 1);
    if (!StarterScripts.areInUse() && (submission != null || steps >= hints)) {
      Path typed = Objects.requireNonNullElse(submission, Path.of("PATH"));
      again += AssignmentOptions.option("--submission", typed);
    }
    return steps < hints
        ? "For the next hint, run " + options.commandLine(again) + "."
        : (hints == 0 ? "This exercise has no hints." : "There are no more hints.")
            + " For help with your own code, run "
            + options.commandLine(again)
            + ".";
  }
}
