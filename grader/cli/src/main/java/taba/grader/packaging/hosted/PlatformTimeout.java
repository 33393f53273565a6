package taba.grader.packaging.hosted;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import taba.grader.model.UsageException;

/** The elapsed time after which a platform ends a grading job and discards its results. */
public record PlatformTimeout(int seconds) {
  private static final int MIN_SECONDS = 30;

  /** Kept back for what comes before and after grading: unpacking, starting Java and writing. */
  private static final int MARGIN_SECONDS = 20;

  /** The time-out that {@code --timeout} gives, or else the platform's default. */
  public static PlatformTimeout of(HostedPlatform platform, @Nullable Integer asked) {
    if (asked != null && asked < MIN_SECONDS) {
      throw new UsageException(
          "--timeout is in seconds and must be at least " + MIN_SECONDS + ", not " + asked + ".");
    }
    return new PlatformTimeout(asked == null ? platform.defaultTimeoutSeconds() : asked);
  }

  public Duration forGrading() {
    return Duration.ofSeconds(seconds - MARGIN_SECONDS);
  }
}
