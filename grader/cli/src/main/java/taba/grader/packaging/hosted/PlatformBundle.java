package taba.grader.packaging.hosted;

import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.catalog.TrustedClassFiles;
import taba.grader.model.Assignment;
import taba.grader.model.UsageException;
import taba.spi.Exercise;

/** Builds the zip that sets up a hosted platform to grade one assignment. */
public final class PlatformBundle {
  static final TextTemplates TEMPLATES = new TextTemplates("hosted");

  /** The largest worker heap that fits in 768 MB beside the controller and both JVMs' own needs. */
  private static final int MAX_WORKER_MEGABYTES = 256;

  private static final List<Integer> INSTALLABLE_JDKS = List.of(17, 21, 25);

  private PlatformBundle() {}

  public static byte[] of(
      HostedPlatform platform,
      Assignment assignment,
      ResultsRelease release,
      PlatformTimeout timeout) {
    requireExercisesRun(assignment);
    InMemoryFiles grader = GraderFiles.of(assignment, Files::readAllBytes, Files::readAllBytes);
    Map<String, String> paths =
        Map.of(
            "grader",
            GraderFiles.GRADER,
            "assignment",
            GraderFiles.ASSIGNMENT,
            "options",
            " --timeout "
                + timeout.seconds()
                + (release == ResultsRelease.AT_ONCE ? "" : " --hide-until " + release.id()));
    grader.add("hosted.sh", TEMPLATES.fill("hosted.sh", paths));
    return platform.pack(assignment, grader, timeout).zip();
  }

  private static void requireExercisesRun(Assignment assignment) {
    ExerciseCatalog catalog = ExerciseCatalog.load(assignment.exerciseJars());
    for (Exercise<?> exercise : catalog.exercises()) {
      int needed = TrustedClassFiles.release(exercise);
      if (needed > jdk(assignment)) {
        throw new UsageException(
            "The exercise %s needs Java %d, and the bundle would install JDK %d. Put \"javaRelease: %2$d\" in the assignment."
                .formatted(exercise.id(), needed, jdk(assignment)));
      }
    }
  }

  /** The JDK that a bundle installs: the oldest long-term release that can grade the assignment. */
  static int jdk(Assignment assignment) {
    int release = Objects.requireNonNullElse(assignment.javaRelease(), Assignment.MIN_JAVA_RELEASE);
    return INSTALLABLE_JDKS.stream()
        .filter(jdk -> jdk >= release)
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "The assignment is for Java %d, and a bundle can install JDK %d at most. Lower its javaRelease."
                        .formatted(release, Collections.max(INSTALLABLE_JDKS))));
  }

  /** What the instructor does next. */
  public static String instructions(
      HostedPlatform platform, Assignment assignment, PlatformTimeout timeout) {
    int beyond = assignment.limits().memoryMegabytes() - MAX_WORKER_MEGABYTES;
    return platform.instructions(assignment)
        + "\n"
        + timeoutAdvice(platform, timeout)
        + (beyond > 0
            ? "\nThis assignment's memory limit needs a machine with " + (768 + beyond) + " MB."
            : "");
  }

  private static String timeoutAdvice(HostedPlatform platform, PlatformTimeout timeout) {
    if (timeout.seconds() > platform.maxTimeoutSeconds()) {
      return "Warning: this platform ends a job after %d seconds at most, and a job that it ends gets no result. Unless its administrator has raised that to %d, make the bundle again with --timeout %1$d."
          .formatted(platform.maxTimeoutSeconds(), timeout.seconds());
    }
    return "Grading ends in time for a time-out of %d seconds. If you set another on the platform, give it with --timeout."
        .formatted(timeout.seconds());
  }
}
