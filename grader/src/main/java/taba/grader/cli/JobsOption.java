package taba.grader.cli;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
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

  /** The number asked for, if any; a usage error unless it is positive. */
  OptionalInt validated() {
    if (jobs != null && jobs < 1) {
      throw new UsageException("--jobs must be at least 1, not " + jobs + ".");
    }
    return jobs == null ? OptionalInt.empty() : OptionalInt.of(jobs);
  }
}
