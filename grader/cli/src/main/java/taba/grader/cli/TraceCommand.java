package taba.grader.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.batch.SubmissionGrader;
import taba.grader.intake.SubmissionReader;
import taba.grader.model.Assignment;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Submission;
import taba.grader.model.Trace;
import taba.grader.model.UsageException;
import taba.grader.report.html.RunPage;
import taba.grader.report.score.ScoredSubmission;
import taba.grader.report.store.RunPageFile;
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
      "  taba trace src EXERCISE '[1, 2, 3]' '[a, b, c]'",
      "  taba trace src EXERCISE --out run.html"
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

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Also write a page, such as run.html, on which you can step through the run.")
  private @Nullable Path out;

  @Mixin private AssignmentOptions options = new AssignmentOptions();
  @Mixin private SandboxOption sandbox = new SandboxOption();

  @Spec
  void adaptHelp(CommandSpec spec) {
    StarterScripts.adaptHelp(
        spec,
        "EXERCISE [INPUT...] [--out FILE]",
        "EXERCISE",
        "EXERCISE \"[1, 2, 3]\"",
        "EXERCISE --out run.html");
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
    RunPageFile page =
        out == null ? null : new RunPageFile(StarterScripts.typed(out), RunPage.MARK);
    try (SubmissionGrader grader = sandbox.grader(assignment)) {
      Submission read = SubmissionReader.single(submission).read(assignment.encoding());
      Trace trace = grader.trace(read, id, arguments);
      SafeConsole.out().println(String.join("\n", trace.lines()));
      if (page != null) {
        ScoredSubmission scored = grader.grade(read);
        ExerciseResult result = scored.report().exercises().get(0).result();
        page.write(RunPage.render(result.toBuilder().trace(trace).build(), scored.sources()));
        SafeConsole.out().println("\nTo step through this run, open " + out + " in a browser.");
      }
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
