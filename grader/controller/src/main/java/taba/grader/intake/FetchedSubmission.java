package taba.grader.intake;

import java.nio.file.Path;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import taba.grader.model.Student;

/**
 * A submission that was fetched from an LMS into a folder, with what the LMS says about it.
 *
 * @param due the due date that applies to it there, with any extension
 * @param dueRemoved whether the class has a due date there, and an override gives this student none
 * @param latePolicy whether the LMS takes points off work that is late by its own dates
 * @param upload equal for the members of a team that handed in once; null if that is not known
 */
public record FetchedSubmission(
    Path folder,
    Student student,
    @Nullable Instant handedIn,
    @Nullable Instant due,
    boolean dueRemoved,
    boolean latePolicy,
    @Nullable String upload) {

  /** The submission of a student who is in no team. */
  public FetchedSubmission(
      Path folder,
      Student student,
      @Nullable Instant handedIn,
      @Nullable Instant due,
      boolean dueRemoved,
      boolean latePolicy) {
    this(folder, student, handedIn, due, dueRemoved, latePolicy, null);
  }
}
