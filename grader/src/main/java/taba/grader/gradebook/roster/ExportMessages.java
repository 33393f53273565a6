package taba.grader.gradebook.roster;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import taba.grader.gradebook.sheet.SheetNumber;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Student;

/** How a submission is named to the instructor, and summed up to its student. */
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

  /** With the score, so that it can be entered by hand. */
  public static String scored(SubmissionScore standing) {
    return standing.submission() + ": " + outOf(standing.score(), standing.maxScore());
  }

  /** Verdicts and points alone, which every level of feedback shows. */
  public static String comment(SubmissionScore standing) {
    return standing.exercises().stream()
        .map(m -> m.id() + ": " + m.verdict().id() + ", " + outOf(m.score(), m.maxScore()))
        .collect(joining("\n"));
  }

  private static String outOf(BigDecimal score, BigDecimal maximum) {
    return SheetNumber.plain(score) + " of " + SheetNumber.plain(maximum);
  }
}
