package taba.grader.protocol;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.model.SourceLocation;

/**
 * What a worker finds out about an exercise's inputs from its first solution.
 *
 * @param budgets one for each shape, at the exercise's size
 * @param onlyLargeAnswer the answer that all large inputs have; null if they have several
 */
public record ExerciseReview(
    List<ShapeBudget> budgets,
    @Nullable String onlyLargeAnswer,
    int mutants,
    int caught,
    SearchFindings search)
    implements Serializable {

  /** The calls allowed on a shape, before the slack. */
  public record ShapeBudget(String description, long calls) implements Serializable {}

  /**
   * The result of trying further inputs on the solution, and on the mutants that pass the trials.
   *
   * @param inputs how many were tried; 0 if the search ran out of time or memory
   * @param missed how many of those mutants fail on one of them
   * @param shown a few of them, each from another line
   * @param solutionFailure how the solution fails on an input that another seed makes
   */
  public record SearchFindings(
      int inputs, int missed, List<MissedMutant> shown, @Nullable String solutionFailure)
      implements Serializable {}

  /**
   * A mutant that passes the trials, with an input that they lack.
   *
   * @param change completes "with …"
   * @param outcome completes "it …", such as "gives 3"
   */
  public record MissedMutant(
      SourceLocation place, String change, String input, String expected, String outcome)
      implements Serializable {}
}
