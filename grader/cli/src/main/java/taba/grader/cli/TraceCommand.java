package taba.grader.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import taba.grader.assignment.catalog.ExerciseCatalog;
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

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "EXERCISE",
      description = "The exercise's id. Not needed with --exercise, or if only one is assigned.")
  private @Nullable String exercise;

  @Parameters(
      index = "2..*",
      paramLabel = "INPUT",
      description =
          "The method's arguments, each in quotes. Default: the input on which the solution"
              + " fails, or else the exercise's example.")
  private List<String> input = new ArrayList<>();

  @Mixin private AssignmentOptions options = new AssignmentOptions();
  @Mixin private SandboxOption sandbox = new SandboxOption();

  @Spec
  void adaptHelp(CommandSpec spec) {
    StarterScripts.adaptHelp(spec, "EXERCISE [INPUT...]", "EXERCISE", "EXERCISE \"[1, 2, 3]\"");
  }

  @Override
  public Integer call() {
    Assignment offered = options.assignment();
    List<String> arguments = new ArrayList<>(input);
    String id = exercise;
    if (id != null && options.named().size() == 1 && !isExercise(id, offered)) {
      arguments.add(0, id);
      id = null;
    }
    if (id == null) {
      id = soleExercise(offered);
    }
    Assignment assignment = AssignmentOptions.narrowed(offered, List.of(id));
    if (assignment.feedback() != Assignment.Feedback.FULL) {
      throw new UsageException("This assignment shows no traces: its feedback is not \"full\".");
    }
    try (SubmissionGrader grader = sandbox.grader(assignment)) {
      Trace trace =
          grader.trace(
              SubmissionReader.single(submission).read(assignment.encoding()), id, arguments);
      SafeConsole.out().println(String.join("\n", trace.lines()));
    }
    return ExitCodes.OK;
  }

  private static boolean isExercise(String word, Assignment assignment) {
    return ExerciseCatalog.load(assignment.exerciseJars()).ids().contains(word);
  }

  private static String soleExercise(Assignment assignment) {
    List<String> ids = assignment.ids();
    if (ids.size() > 1) {
      throw new UsageException("Name one exercise to trace: " + String.join(", ", ids) + ".");
    }
    return ids.get(0);
  }
}
