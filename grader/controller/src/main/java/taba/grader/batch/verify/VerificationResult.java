package taba.grader.batch.verify;

import java.util.List;
import taba.grader.model.CallCount;
import taba.spi.Exercise;

/**
 * The result of verifying one exercise's reference programs.
 *
 * @param faults what is wrong with the exercise as a whole
 * @param warnings what may be wrong with it, but does not fail it
 * @param notes what was derived or found, for its author to read
 */
public record VerificationResult(
    Exercise<?> exercise,
    List<Program> programs,
    List<String> faults,
    List<String> warnings,
    List<String> notes) {
  VerificationResult(Exercise<?> exercise, List<Program> programs, List<String> faults) {
    this(exercise, programs, faults, List.of(), List.of());
  }

  /**
   * One reference program.
   *
   * @param verdict what the grader found
   * @param claim the calls that a solution claims; empty for a non-solution
   * @param shown the counts for the table: the largest example, then the largest shape
   * @param faults how it differs from its declaration
   */
  record Program(
      Class<?> type,
      String section,
      String verdict,
      String claim,
      List<CallCount> shown,
      List<String> faults) {}

  public boolean passed() {
    return faults.isEmpty() && programs.stream().allMatch(program -> program.faults().isEmpty());
  }

  /** The sizes of the inputs whose counts are shown, such as {@code m=6, n=5}. */
  List<String> shownSizes() {
    List<CallCount> shown =
        programs.stream()
            .map(Program::shown)
            .filter(counts -> !counts.isEmpty())
            .findFirst()
            .orElse(List.of());
    return shown.stream().map(count -> named(count.sizes())).toList();
  }

  private static String named(List<Integer> sizes) {
    String n = "n=" + (sizes.isEmpty() ? 0 : sizes.get(sizes.size() - 1));
    return sizes.size() > 1 ? "m=" + sizes.get(0) + ", " + n : n;
  }
}
