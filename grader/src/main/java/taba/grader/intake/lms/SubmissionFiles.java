package taba.grader.intake.lms;

import java.util.List;
import java.util.stream.Stream;
import taba.grader.intake.archive.SubmittedPath;
import taba.grader.model.Student;

/**
 * Says that these files are a student's.
 *
 * @param owner the same for all of one student's claims, and for nobody else's
 * @param label what to call the report
 */
public record SubmissionFiles(
    String owner,
    String label,
    Student student,
    Attempt attempt,
    List<SubmittedPath> parts,
    List<String> notes) {

  /**
   * One handing-in.
   *
   * @param order sorts as text, the newest last
   * @param description as the download gives it
   */
  public record Attempt(String order, String description) {
    /** For a download that holds only each student's newest. */
    static final Attempt ONLY = new Attempt("", "");

    /** Padded, so that numbers of any length sort as numbers. */
    static Attempt numbered(String number, String description) {
      return new Attempt("%40s".formatted(number), description);
    }
  }

  SubmissionFiles(
      String owner, String label, Student student, Attempt attempt, SubmittedPath part) {
    this(owner, label, student, attempt, List.of(part), List.of());
  }

  SubmissionFiles noting(String note) {
    return new SubmissionFiles(
        owner,
        label,
        student,
        attempt,
        parts,
        Stream.concat(notes.stream(), Stream.of(note)).toList());
  }
}
