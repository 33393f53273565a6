package taba.grader.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import taba.grader.batch.SingleRun;
import taba.grader.batch.SubmissionGrader;
import taba.grader.batch.worker.ForkedWorkerClient;
import taba.grader.model.SubmissionReport;
import taba.grader.report.store.ReportJson;
import taba.grader.report.store.ResultsPaths;
import taba.grader.report.terminal.ReportText;
import taba.grader.report.terminal.SafeConsole;

/** {@code taba check}. */
@Command(
    name = "check",
    description = "Grades one submission and explains each verdict.",
    footer = {
      "",
      "Exits with 0 if all that is attempted is accepted, and with 1 if not, or if nothing is.",
      "",
      "Examples:",
      "  taba check solutions.jar",
      "  taba check src --exercise ID",
      "  taba check Solution.java --out results",
      "  taba check solutions.jar --assignment lab3.yaml --json"
    })
final class CheckCommand implements Callable<Integer> {
  @Parameters(paramLabel = "SUBMISSION", description = "A JAR, a zip, a folder or a .java file.")
  private Path submission = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write the report there, as JSON and as a page with pictures.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print the report as JSON, and nothing else.")
  private boolean json;

  @Mixin private AssignmentOptions options = new AssignmentOptions();
  @Mixin private JobsOption jobs = new JobsOption();

  @Override
  public Integer call() {
    jobs.validated();
    SingleRun run = new SingleRun(options.assignment(), ForkedWorkerClient::new);
    SubmissionReport report =
        out == null
            ? run.check(submission)
            : run.check(submission, out, remark -> SafeConsole.err().println("taba: " + remark));
    SafeConsole console = SafeConsole.out();
    if (json) {
      console.json(ReportJson.text(report));
    } else {
      console.print(ReportText.lines(report));
      if (out != null) {
        console.println("\nThe report is " + new ResultsPaths(out).page(report.submission()));
      }
    }
    return SubmissionGrader.passes(report) ? ExitCodes.OK : ExitCodes.NOT_ACCEPTED;
  }
}
