package taba.grader.bundle;

import java.nio.file.Files;
import java.util.Map;
import taba.grader.model.Assignment;

/** The zip that sets a platform up to grade one assignment. */
public final class Bundle {
  static final Templates TEMPLATES = new Templates("bundle");

  /** The largest worker heap that fits in 768 MB beside the controller and both JVMs' own needs. */
  static final int MOST_WORKER_MEGABYTES = 256;

  private Bundle() {}

  public static byte[] of(Platform platform, Assignment assignment) {
    Tree grader = Kit.of(assignment, Files::readAllBytes, Files::readAllBytes);
    Map<String, String> paths = Map.of("grader", Kit.GRADER, "assignment", Kit.ASSIGNMENT);
    grader.add("hosted.sh", TEMPLATES.fill("hosted.sh", paths));
    return platform.pack(assignment, grader).zip();
  }

  /** What the instructor does next. */
  public static String instructions(Platform platform, Assignment assignment) {
    int beyond = assignment.limits().memoryMegabytes() - MOST_WORKER_MEGABYTES;
    return platform.instructions(assignment)
        + (beyond > 0
            ? "\nThis assignment's memory limit needs a machine with " + (768 + beyond) + " MB."
            : "");
  }
}
