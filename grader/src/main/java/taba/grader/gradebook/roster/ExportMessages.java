package taba.grader.gradebook.roster;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.stream.Stream;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.PolicyOutcome.ScoreChange;
import taba.grader.model.Student;
import taba.grader.support.Numbers;

/** The texts about a submission that several export formats share. */
public final class ExportMessages {
  public static final String ANONYMOUS =
      "An anonymous download does not say who wrote what. Turn anonymous grading off, then download"
          + " and grade again.";

  public static final String CANVAS_DEDUCTS =
      "Points were taken off for lateness. If the course has a late policy in Canvas, Canvas will"
          + " deduct as well: turn one of the two off.";

  public static final String MOODLE_LOCKS =
      "An import into Moodle's gradebook locks the grades on the assignment's own page. The grading"
          + " worksheet does not.";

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
    return Stream.concat(
            scored.earned().exercises().stream()
                .map(m -> m.id() + ": " + m.verdict().id() + ", " + outOf(m.score(), m.maxScore())),
            scored.changes().stream().map(ScoreChange::describe))
        .collect(joining("\n"));
  }

  private static String outOf(BigDecimal score, BigDecimal maximum) {
    return Numbers.plain(score) + " of " + Numbers.plain(maximum);
  }
}
