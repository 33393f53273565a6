package taba.grader.model;

import java.math.BigDecimal;
import java.util.List;

/** One submission's results and scores, with only as much feedback as the assignment shows. */
public record SubmissionReport(
    String submission,
    Student student,
    String sha256,
    String title,
    long seed,
    String graderVersion,
    BigDecimal score,
    BigDecimal maxScore,
    List<String> notes,
    List<Result> exercises) {

  /** One exercise's result and the points that it earns. */
  public record Result(ExerciseResult result, BigDecimal score, BigDecimal maxScore) {}
}
