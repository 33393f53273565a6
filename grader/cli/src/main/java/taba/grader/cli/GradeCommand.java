package taba.grader.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import taba.grader.batch.BatchGrader;
import taba.grader.batch.BatchOutcome;
import taba.grader.gradebook.CourseGrader;
import taba.grader.model.Assignment;
import taba.grader.model.BatchResults.Fault;
import taba.grader.report.store.ResultsPaths;
import taba.grader.report.terminal.BatchSummaryText;
import taba.grader.report.terminal.SafeConsole;

/** The command {@code taba grade}. */
@Command(
    name = "grade",
    description = "Grades a class: a folder of submissions, or the download of an LMS.",
    footer = {
      "",
      "Run it again to resume after an interruption, or to grade only what has changed.",
      "",
      "Examples:",
      "  taba grade submissions --out results",
      "  taba grade submissions.zip --assignment lab3.yaml --out results",
      "  taba grade submissions --out results --jobs 4 --json",
      "  taba grade submissions.zip --adjustments changes.csv --out results"
    })
final class GradeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FOLDER_OR_ZIP", description = "One submission for each entry.")
  private Path source = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "Where the reports, the scores and the overview go.")
  private Path out = Path.of("");

  @Option(names = "--json", description = "Print the scores as JSON, and nothing else.")
  private boolean json;

  @Option(
      names = "--adjustments",
      paramLabel = "FILE",
      description =
          "A sheet that sets scores and due dates, or says whose a folder is. Later runs remember it.")
  private @Nullable Path adjustments;

  @Option(
      names = "--roster",
      paramLabel = "FILE",
      description = "The LMS's sheet, for logins and emails, and Moodle's for teams and times.")
  private @Nullable Path roster;

  @Mixin private AssignmentOptions options = new AssignmentOptions();
  @Mixin private SandboxOption sandbox = new SandboxOption();
  @Mixin private JobsOption jobs = new JobsOption();

  @Override
  public Integer call() throws IOException {
    BatchOutcome graded = grade();
    ResultsPaths paths = new ResultsPaths(out);
    SafeConsole console = SafeConsole.out();
    if (json) {
      console.json(Files.readString(paths.scores()));
    } else {
      console.print(BatchSummaryText.lines(graded.results(), console));
      console.print(BatchSummaryText.changes(graded.changes()));
      console.println();
      if (graded.kept() > 0) {
        console.println("Unchanged since the last run, and not graded again: " + graded.kept());
      }
      console.println(sandbox.summary());
      console.println("Overview: " + paths.overview());
      console.println("Reports:  " + paths.reports());
      console.println("Scores:   " + paths.scores());
    }
    List<Fault> faults = graded.results().faults();
    SafeConsole.err().print(BatchSummaryText.faults(faults));
    return faults.isEmpty() ? ExitCodes.OK : ExitCodes.FAULT;
  }

  private BatchOutcome grade() {
    jobs.validate();
    Assignment assignment = options.assignment();
    try (ProgressReporter progress = new ProgressReporter()) {
      BatchGrader grader = new BatchGrader(assignment, sandbox.workers(), progress);
      progress.onInterrupt(grader::cancel);
      return new CourseGrader(grader, options.policy(), adjustments)
          .grade(source, roster, out, jobs.count(assignment));
    }
  }
}
