package taba.grader.model;

import java.math.BigDecimal;
import java.util.List;

/** One submission's scored findings, holding only as much feedback as the assignment shows. */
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

  /** One exercise's finding and what it earns. */
  public record Result(ExerciseResult finding, BigDecimal score, BigDecimal maxScore) {}
}
