package taba.grader.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import taba.grader.batch.SubmissionGrader;
import taba.grader.batch.worker.Deadline;
import taba.grader.batch.worker.ForkedWorkerClient;
import taba.grader.model.Assignment;
import taba.grader.model.ExerciseResult.Repair;
import taba.grader.model.SubmissionReport;
import taba.grader.packaging.hosted.HostedPlatform;
import taba.grader.packaging.hosted.HostedSubmission;
import taba.grader.packaging.hosted.PlatformOutput;
import taba.grader.packaging.hosted.PlatformTimeout;
import taba.grader.packaging.hosted.ResultsRelease;

/**
 * The command {@code taba hosted}. If the grader fails it writes no results, so the student never
 * gets a zero for that.
 */
@Command(
    name = "hosted",
    hidden = true,
    description = "Grades one upload for a platform. A bundle's entry script calls it.",
    footer = {"", "Example:", "  taba hosted gradescope submission --out results/results.json"})
final class HostedCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "PLATFORM", description = "As for `taba bundle`.")
  private String name = "";

  @Parameters(index = "1", paramLabel = "FOLDER", description = "The student's files.")
  private Path folder = Path.of("");

  @Option(names = "--out", paramLabel = "FILE", required = true, description = "The results.")
  private Path out = Path.of("");

  @Option(names = "--hide-until", paramLabel = "WHEN", description = "As for `taba bundle`.")
  private @Nullable String hideUntil;

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "As for `taba bundle`.")
  private @Nullable Integer timeoutSeconds;

  @Mixin private AssignmentOptions options = new AssignmentOptions();
  @Mixin private SandboxOption sandbox = new SandboxOption();

  @Override
  public Integer call() {
    HostedPlatform platform = HostedPlatform.named(name).releasing(ResultsRelease.named(hideUntil));
    Deadline deadline = Deadline.after(PlatformTimeout.of(platform, timeoutSeconds).forGrading());
    Assignment assignment = options.assignment();
    try (SubmissionGrader grader =
        new SubmissionGrader(
            assignment,
            new ForkedWorkerClient(assignment, sandbox.mode(), deadline, Repair.Effort.THOROUGH))) {
      SubmissionReport report = grader.grade(HostedSubmission.read(folder, assignment)).report();
      PlatformOutput.write(out, platform.results(report).getBytes(StandardCharsets.UTF_8));
    }
    return ExitCodes.OK;
  }
}
