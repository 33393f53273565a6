package taba.grader.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.spi.Style;

/**
 * What grading one exercise of one submission found. Its texts may quote anything that a student
 * wrote, control characters too: whoever shows them escapes them.
 *
 * @param solution the name of the class that counted
 * @param passedOver the other classes that implement the exercise
 * @param style how an accepted solution works
 * @param violations the rules that a rejected solution breaks, the root cause first
 * @param printed the start of what the solution printed
 * @param growth calls at increasing sizes; empty unless accepted or rejected
 */
public record ExerciseResult(
    String id,
    Verdict verdict,
    @Nullable String solution,
    List<String> passedOver,
    @Nullable Style style,
    @Nullable Mistake mistake,
    List<Violation> violations,
    @Nullable Problem problem,
    @Nullable String hint,
    String printed,
    @Nullable Trace trace,
    List<CallsAtSize> growth) {

  /** An exercise that nothing in the submission attempts. */
  public static ExerciseResult missing(String id) {
    return bare(id, Verdict.MISSING, null, null, null);
  }

  /** The same, as found of this class. */
  public ExerciseResult by(String className) {
    return new ExerciseResult(
        id,
        verdict,
        className,
        passedOver,
        style,
        mistake,
        violations,
        problem,
        hint,
        printed,
        trace,
        growth);
  }

  /** The same, having been chosen among these classes. */
  public ExerciseResult passingOver(List<String> classNames) {
    List<String> others = classNames.stream().filter(name -> !name.equals(solution)).toList();
    return new ExerciseResult(
        id,
        verdict,
        solution,
        others,
        style,
        mistake,
        violations,
        problem,
        hint,
        printed,
        trace,
        growth);
  }

  /** An exercise for which there is no run to show. */
  public static ExerciseResult bare(
      String id,
      Verdict verdict,
      @Nullable Mistake mistake,
      @Nullable Problem problem,
      @Nullable String hint) {
    return new ExerciseResult(
        id, verdict, null, List.of(), null, mistake, List.of(), problem, hint, "", null, List.of());
  }
}
