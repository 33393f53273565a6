package taba.grader.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The scores of a whole batch: what {@code scores.json} holds.
 *
 * @param submissions each submission's scores, sorted by its name
 * @param faults submissions that have no current score because the grader failed on them
 * @param notes what a person should know about the download as a whole
 */
public record BatchResults(
    String title,
    long seed,
    List<SubmissionScore> submissions,
    List<Fault> faults,
    List<String> notes) {

  /** One submission's scores. */
  public record SubmissionScore(
      String submission,
      Student student,
      BigDecimal score,
      BigDecimal maxScore,
      List<String> notes,
      List<ExerciseScore> exercises) {}

  /** One exercise's score. */
  public record ExerciseScore(
      String id,
      Verdict verdict,
      BigDecimal score,
      BigDecimal maxScore,
      @Nullable Mistake mistake) {}

  /** A submission that the grader failed on. */
  public record Fault(String submission, Student student, String message) {}
}
