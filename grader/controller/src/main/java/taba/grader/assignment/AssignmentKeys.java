package taba.grader.assignment;

import java.util.List;
import java.util.Optional;

/** The keys that each level of the assignment file may have. */
final class AssignmentKeys {
  /** The value of {@code version}, which names this set of keys. */
  static final int VERSION = 1;

  static final List<String> TOP =
      List.of(
          "version",
          "title",
          "exercises",
          "points",
          "rejectedCredit",
          "style",
          "seed",
          "limits",
          "feedback",
          "javaRelease",
          "encoding",
          "exerciseFiles",
          "exerciseJars",
          "due",
          "late");
  static final List<String> LATE = List.of("perDay", "grace", "max");
  static final List<String> EXERCISE = List.of("id", "points", "rejectedCredit", "style");
  static final List<String> LIMITS =
      List.of("trials", "steps", "depth", "memoryMegabytes", "seconds");

  private AssignmentKeys() {}

  /** Says where a key belongs, if it is valid at another level. */
  static Optional<String> placementHint(String key) {
    if (TOP.contains(key)) {
      return Optional.of("It belongs at the top level, not indented.");
    } else if (LIMITS.contains(key)) {
      return Optional.of("It belongs under limits, indented.");
    } else if (LATE.contains(key)) {
      return Optional.of("It belongs under late, indented.");
    } else if (EXERCISE.contains(key)) {
      return Optional.of("It belongs in an item of exercises, as in \"- id: ...\".");
    }
    return Optional.empty();
  }
}
