package taba.grader.intake.lms;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taba.grader.intake.archive.SubmittedPath;
import taba.grader.model.StatedTime;
import taba.grader.model.Student;

/**
 * Files in a download that belong to one attempt by one student.
 *
 * @param owner a key that is equal for one student's uploads, and for nobody else's
 * @param label what to call the report
 */
public record StudentUpload(
    String owner,
    String label,
    Student student,
    Attempt attempt,
    List<SubmittedPath> parts,
    List<String> notes) {

  /**
   * One attempt at the assignment.
   *
   * @param order sorts as text, the newest last
   * @param description as the download gives it
   * @param time when it was handed in, if the download says
   */
  public record Attempt(String order, String description, @Nullable StatedTime time) {
    Attempt(String order, String description) {
      this(order, description, null);
    }

    Attempt at(Optional<StatedTime> handedIn) {
      return new Attempt(order, description, handedIn.orElse(null));
    }

    /** For layouts that hold only each student's newest attempt. */
    static final Attempt ONLY = new Attempt("", "");

    /** Padded, so that numbers of any length sort as numbers. */
    static Attempt numbered(String number, String description) {
      return new Attempt("%40s".formatted(number), description);
    }
  }

  StudentUpload(String owner, String label, Student student, Attempt attempt, SubmittedPath part) {
    this(owner, label, student, attempt, List.of(part), List.of());
  }

  StudentUpload withNote(String note) {
    return new StudentUpload(
        owner,
        label,
        student,
        attempt,
        parts,
        Stream.concat(notes.stream(), Stream.of(note)).toList());
  }
}
