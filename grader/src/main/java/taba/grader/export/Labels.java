package taba.grader.export;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import taba.grader.model.ClassResults.Standing;
import taba.grader.model.Student;

/** How a submission is named to the instructor, and summed up to its student. */
final class Labels {
  static final String ANONYMOUS =
      "An anonymous download does not say who wrote what. Turn anonymous grading off, then download"
          + " and grade again.";

  private Labels() {}

  static boolean anonymous(Student student) {
    return student.lms() == Student.Lms.CANVAS
        && student.id() != null
        && student.id().startsWith("anon_");
  }

  /** With the score, so that it can be entered by hand. */
  static String scored(Standing standing) {
    return standing.submission() + ": " + outOf(standing.score(), standing.maxScore());
  }

  /** Verdicts and points alone, which every level of feedback shows. */
  static String comment(Standing standing) {
    return standing.exercises().stream()
        .map(m -> m.id() + ": " + m.verdict().id() + ", " + outOf(m.score(), m.maxScore()))
        .collect(joining("\n"));
  }

  private static String outOf(BigDecimal score, BigDecimal maximum) {
    return Figure.plain(score) + " of " + Figure.plain(maximum);
  }
}
