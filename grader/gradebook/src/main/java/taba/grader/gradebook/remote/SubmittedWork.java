package taba.grader.gradebook.remote;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The latest attempt of a student or a team.
 *
 * @param version differs whenever other work has been handed in
 * @param attempt the attempt's number, as the LMS counts
 * @param due this student's own due date, with any extension
 * @param dueRemoved whether the class has a due date, and an override gives this student none
 * @param html what was typed into the LMS's text box, or empty
 */
public record SubmittedWork(
    String version,
    int attempt,
    Instant handedIn,
    @Nullable Instant due,
    boolean dueRemoved,
    List<RemoteFile> files,
    String html) {
  /** An earlier attempt's time and content in place of this one's, which still gets the grade. */
  public SubmittedWork withContentOf(Instant earlier, List<RemoteFile> itsFiles, String itsHtml) {
    return new SubmittedWork(version, attempt, earlier, due, dueRemoved, itsFiles, itsHtml);
  }

  public boolean isLate() {
    return due != null && handedIn.isAfter(due);
  }
}
