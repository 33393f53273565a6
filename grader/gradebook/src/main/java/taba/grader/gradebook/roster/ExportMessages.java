package taba.grader.gradebook.roster;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.PolicyOutcome.ScoreChange;
import taba.grader.model.Student;
import taba.grader.model.Student.Lms;
import taba.grader.support.Numbers;

/** The texts about a submission that several export formats share. */
public final class ExportMessages {
  public static final String ANONYMOUS =
      "An anonymous download does not say who wrote what. Turn anonymous grading off, then download"
          + " and grade again.";

  public static final String MOODLE_LOCKS =
      "An import into Moodle's gradebook locks the grades on the assignment's own page. The grading"
          + " worksheet does not.";

  private ExportMessages() {}

  /** The warning for a score with a late deduction, if the system could make one of its own. */
  public static Optional<String> doubleDeduction(SubmissionScore scored, Lms lms) {
    Student student = scored.student();
    // Canvas's download marks the work that is late there.
    if (!scored.lateDeducted() || (student.lms() == Lms.CANVAS && !student.late())) {
      return Optional.empty();
    }
    String start = "Points were taken off for lateness. If ";
    String end = " will deduct as well: turn one of the two off.";
    return switch (lms) {
      case CANVAS -> Optional.of(start + "the course has a late policy in Canvas, Canvas" + end);
      case MOODLE ->
          Optional.of(start + "the assignment has grade penalties in Moodle, Moodle" + end);
      default -> Optional.empty();
    };
  }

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
