package taba.grader.support;

import org.jspecify.annotations.Nullable;
import taba.grader.model.UsageException;

/**
 * The Java release that submissions are held to. It stands in for the JDK's own wherever that would
 * affect a verdict, and like that it has one value in a JVM, which serves one assignment.
 */
public final class JavaRelease {
  private static final int RUNNING = Runtime.version().feature();

  private static volatile @Nullable Integer assignedRelease;

  private JavaRelease() {}

  public static int current() {
    Integer assigned = assignedRelease;
    return assigned == null ? RUNNING : assigned;
  }

  /** Whether the assignment names the release, so that a later JDK would change nothing. */
  public static boolean isAssigned() {
    return assignedRelease != null;
  }

  /** Whether the running JDK has language features or library members that must not be used. */
  public static boolean isOlderThanJdk() {
    return current() < RUNNING;
  }

  /**
   * Sets the release to the assignment's, or to the JDK's own if that names none.
   *
   * @throws UsageException if the JDK is older than the release
   */
  public static void use(@Nullable Integer assigned) {
    if (assigned != null && assigned > RUNNING) {
      throw new UsageException(
          "The assignment is for Java %d, and this is Java %d. Install JDK %d or later, and set JAVA_HOME to its folder."
              .formatted(assigned, RUNNING, assigned));
    }
    assignedRelease = assigned;
  }
}
