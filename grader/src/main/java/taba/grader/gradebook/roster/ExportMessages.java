package taba.grader.gradebook.roster;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Student;
import taba.grader.support.Numbers;

/** The texts about a submission that several export formats share. */
public final class ExportMessages {
  public static final String ANONYMOUS =
      "An anonymous download does not say who wrote what. Turn anonymous grading off, then download"
          + " and grade again.";

  private ExportMessages() {}

  public static boolean anonymous(Student student) {
    return student.lms() == Student.Lms.CANVAS
        && student.id() != null
        && student.id().startsWith("anon_");
  }

  /** The submission's name and score, so that the instructor can enter it by hand. */
  public static String withScore(SubmissionScore scored) {
    return scored.submission() + ": " + outOf(scored.score(), scored.maxScore());
  }

  /** The comment for the student: verdicts and points, which every feedback level shows. */
  public static String comment(SubmissionScore scored) {
    return scored.exercises().stream()
        .map(m -> m.id() + ": " + m.verdict().id() + ", " + outOf(m.score(), m.maxScore()))
        .collect(joining("\n"));
  }

  private static String outOf(BigDecimal score, BigDecimal maximum) {
    return Numbers.plain(score) + " of " + Numbers.plain(maximum);
  }
}
