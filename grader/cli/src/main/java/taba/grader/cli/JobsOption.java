package taba.grader.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import taba.grader.batch.DefaultParallelism;
import taba.grader.model.Assignment;
import taba.grader.model.UsageException;

/** {@code --jobs}, as a picocli mixin. */
final class JobsOption {
  @Option(
      names = "--jobs",
      paramLabel = "N",
      description =
          "The most submissions to grade at once. Default: one for each processor, as memory"
              + " allows.")
  private @Nullable Integer jobs;

  /** A usage error unless the number asked for, if any, is positive. */
  void validate() {
    if (jobs != null && jobs < 1) {
      throw new UsageException("--jobs must be at least 1, not " + jobs + ".");
    }
  }

  int count(Assignment assignment) {
    return jobs == null ? DefaultParallelism.suited(assignment.limits()) : jobs;
  }
}
