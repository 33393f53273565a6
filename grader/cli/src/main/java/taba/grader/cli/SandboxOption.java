package taba.grader.cli;

import java.util.function.Function;
import picocli.CommandLine.Option;
import taba.grader.batch.SubmissionGrader;
import taba.grader.batch.worker.Deadline;
import taba.grader.batch.worker.ForkedWorkerClient;
import taba.grader.batch.worker.SandboxMode;
import taba.grader.batch.worker.WorkerClient;
import taba.grader.model.Assignment;
import taba.grader.model.ExerciseResult.Repair;

/** {@code --sandbox}, as a picocli mixin. */
final class SandboxOption {
  @Option(
      names = "--sandbox",
      paramLabel = "MODE",
      description =
          "Confine student code with bubblewrap on Linux: auto (where it works; the default),"
              + " require or off.")
  private String name = "auto";

  /** The mode asked for; a usage error if it is unknown or cannot be had. */
  SandboxMode mode() {
    return SandboxMode.named(name);
  }

  Function<Assignment, WorkerClient> workers() {
    SandboxMode mode = mode();
    return assignment -> new ForkedWorkerClient(assignment, mode, Deadline.NONE);
  }

  SubmissionGrader grader(Assignment assignment) {
    return new SubmissionGrader(
        assignment,
        new ForkedWorkerClient(assignment, mode(), Deadline.NONE, Repair.Effort.THOROUGH));
  }

  /** The line for a batch's summary. */
  String summary() {
    return "Sandbox:  " + mode().summary();
  }
}
