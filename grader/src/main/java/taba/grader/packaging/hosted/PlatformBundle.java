package taba.grader.packaging.hosted;

import java.nio.file.Files;
import java.util.Map;
import taba.grader.model.Assignment;

/** Builds the zip that sets up a hosted platform to grade one assignment. */
public final class PlatformBundle {
  static final TextTemplates TEMPLATES = new TextTemplates("hosted");

  /** The largest worker heap that fits in 768 MB beside the controller and both JVMs' own needs. */
  private static final int MAX_WORKER_MEGABYTES = 256;

  private PlatformBundle() {}

  public static byte[] of(HostedPlatform platform, Assignment assignment, ResultsRelease release) {
    InMemoryFiles grader = GraderFiles.of(assignment, Files::readAllBytes, Files::readAllBytes);
    Map<String, String> paths =
        Map.of(
            "grader",
            GraderFiles.GRADER,
            "assignment",
            GraderFiles.ASSIGNMENT,
            "options",
            release == ResultsRelease.AT_ONCE ? "" : " --hide-until " + release.id());
    grader.add("hosted.sh", TEMPLATES.fill("hosted.sh", paths));
    return platform.pack(assignment, grader).zip();
  }

  /** What the instructor does next. */
  public static String instructions(HostedPlatform platform, Assignment assignment) {
    int beyond = assignment.limits().memoryMegabytes() - MAX_WORKER_MEGABYTES;
    return platform.instructions(assignment)
        + (beyond > 0
            ? "\nThis assignment's memory limit needs a machine with " + (768 + beyond) + " MB."
            : "");
  }
}
