package taba.grader.gradebook.policy;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.intake.FetchedSubmission;
import taba.grader.intake.PackedSubmission;
import taba.grader.model.StatedTime;
import taba.grader.model.Student;

/**
 * What is known about a submission apart from its code.
 *
 * @param handedIn as the download or the LMS says
 * @param due as the LMS says
 * @param lms null unless the submission was fetched from the LMS
 * @param authors as a roster says
 */
record SubmissionFacts(
    String name,
    Student student,
    String sha256,
    @Nullable StatedTime handedIn,
    @Nullable StatedTime due,
    @Nullable LmsRole lms,
    List<ListedStudent> authors) {
  /** What the LMS does about this student's lateness. */
  enum LmsRole {
    DEDUCTS,
    DEDUCTS_NOTHING,
    REMOVED_THE_DATE
  }

  static SubmissionFacts of(PackedSubmission entry, @Nullable FetchedSubmission fetched) {
    Instant due = fetched == null ? null : fetched.due();
    return new SubmissionFacts(
        entry.name(),
        entry.student(),
        entry.sha256(),
        entry.handedIn(),
        due == null ? null : StatedTime.of(due),
        fetched == null ? null : role(fetched),
        List.of());
  }

  /** An LMS's late policy takes nothing from a student who has no due date there. */
  private static LmsRole role(FetchedSubmission fetched) {
    if (fetched.dueRemoved()) {
      return LmsRole.REMOVED_THE_DATE;
    }
    return fetched.latePolicy() && fetched.due() != null
        ? LmsRole.DEDUCTS
        : LmsRole.DEDUCTS_NOTHING;
  }

  SubmissionFacts withAuthors(List<ListedStudent> others) {
    return new SubmissionFacts(name, student, sha256, handedIn, due, lms, others);
  }
}
