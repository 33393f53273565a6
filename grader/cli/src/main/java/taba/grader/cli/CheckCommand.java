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
import taba.grader.intake.SolutionFinder;
import taba.grader.intake.SubmissionReader;
import taba.grader.model.Assignment;
import taba.grader.model.Submission;
import taba.grader.model.SubmissionReport;
import taba.grader.model.UsageException;
import taba.grader.model.Verdict;
import taba.grader.report.html.ReportPage;
import taba.grader.report.score.ScoredSubmission;
import taba.grader.report.store.CheckResultWriter;
import taba.grader.report.store.ReportJson;
import taba.grader.report.store.ResultsFolder;
import taba.grader.report.store.ResultsPaths;
import taba.grader.report.terminal.NextSteps;
import taba.grader.report.terminal.ReportText;
import taba.grader.report.terminal.SafeConsole;

/** The command {@code taba check}. */
@Command(
    name = "check",
    description = "Grades one submission and explains each verdict.",
    footer = {
      "",
      "Exits with 0 if every attempted exercise is accepted. Exits with 1 if one is not, or if none is attempted.",
      "",
      "Examples:",
      "  taba check solutions.jar",
      "  taba check src EXERCISE --watch",
      "  taba check Solution.java --out results",
      "  taba check solutions.jar --assignment lab3.yaml --json"
    })
final class CheckCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "SUBMISSION",
      description = "A JAR, a zip, a folder or a .java file.")
  private Path submission = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "EXERCISE",
      description = "Only these exercises, by id. Default: all that are assigned.")
  private List<String> exercises = new ArrayList<>();

  @Option(names = "--watch", description = "Grade again after each save, until Ctrl-C.")
  private boolean watch;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write the report there, as JSON and as a page with pictures.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print the report as JSON, and nothing else.")
  private boolean json;

  @Mixin private AssignmentOptions options = new AssignmentOptions();
  @Mixin private SandboxOption sandbox = new SandboxOption();
  @Mixin private JobsOption jobs = new JobsOption();

  @Spec
  void adaptHelp(CommandSpec spec) {
    StarterScripts.adaptHelp(
        spec,
        "[EXERCISE...] [--watch] [--out DIR] [--json]",
        "",
        "EXERCISE --watch",
        "--out target/feedback");
  }

  @Override
  public Integer call() {
    jobs.validate();
    for (String exercise : exercises) {
      if (exercise.indexOf('.') >= 0 || exercise.indexOf('/') >= 0) {
        throw new UsageException(
            "`taba check` grades one submission, and \"%s\" is not the id of an exercise. `taba list` shows the ids."
                .formatted(exercise));
      }
    }
    Assignment assignment = options.assignment(exercises);
    if (out != null) {
      out = StarterScripts.typed(out);
    }
    if (watch) {
      List<Path> files = options.exerciseFiles();
      try (RepeatedCheck check = new RepeatedCheck(assignment, !files.isEmpty())) {
        return new WatchLoop(submission, assignment.encoding(), files, out, check::run).run();
      }
    }
    try (SubmissionGrader grader = sandbox.grader(assignment)) {
      return check(
          grader, SubmissionReader.single(submission).read(assignment.encoding()), assignment);
    }
  }

  /** Checks with one worker, for as long as the exercise files stay the same. */
  private final class RepeatedCheck implements AutoCloseable {
    private final boolean hasExerciseFiles;
    private Assignment assignment;
    private SubmissionGrader grader;

    RepeatedCheck(Assignment assignment, boolean hasExerciseFiles) {
      this.hasExerciseFiles = hasExerciseFiles;
      this.assignment = assignment;
      this.grader = sandbox.grader(assignment);
    }

    int run(Submission read) {
      Assignment now = hasExerciseFiles ? options.assignment(exercises) : assignment;
      if (!now.equals(assignment)) {
        SubmissionGrader next = sandbox.grader(now);
        grader.close();
        grader = next;
        assignment = now;
      }
      return check(grader, read, assignment);
    }

    @Override
    public void close() {
      grader.close();
    }
  }

  /** Grades, prints the report and gives the exit code. */
  private int check(SubmissionGrader grader, Submission read, Assignment assignment) {
    SubmissionReport report =
        out == null ? grader.grade(read).report() : gradeInto(out, grader, read, assignment);
    SafeConsole console = SafeConsole.out();
    if (json) {
      console.json(ReportJson.text(report));
    } else {
      console.print(ReportText.lines(report));
      console.print(
          new NextSteps(options.whole(), this::isUntouched, options::commandLine).after(report));
      if (out != null) {
        console.println("\nThe report is " + new ResultsPaths(out).page(report.submission()));
      }
    }
    return passes(report) ? ExitCodes.OK : ExitCodes.NOT_ACCEPTED;
  }

  private boolean isUntouched(String id) {
    return !new SolutionFinder(AssignmentOptions.narrowed(options.whole(), List.of(id)))
        .holdsSolution(submission);
  }

  private static SubmissionReport gradeInto(
      Path out, SubmissionGrader grader, Submission submission, Assignment assignment) {
    try (ResultsFolder folder = ResultsFolder.open(out)) {
      CheckResultWriter writer = new CheckResultWriter(folder, submission.name());
      ScoredSubmission scored = grader.gradeForPage(submission);
      ReportPage page = new ReportPage(ExerciseCatalog.load(assignment.exerciseJars()));
      writer.store(
          scored.report(), page.render(scored.report(), scored.sources()), scored.scores());
      if (writer.besideBatch()) {
        SafeConsole.err()
            .println(
                "taba: "
                    + out
                    + " holds the results of `taba grade`. Its scores do not include this check.");
      }
      return scored.report();
    }
  }

  /** Whether something is attempted, and all that is attempted is accepted. */
  private static boolean passes(SubmissionReport report) {
    List<Verdict> attempted =
        report.exercises().stream()
            .map(result -> result.result().verdict())
            .filter(verdict -> verdict != Verdict.MISSING)
            .toList();
    return !attempted.isEmpty() && attempted.stream().allMatch(Verdict.ACCEPTED::equals);
  }
}
