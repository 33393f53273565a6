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
  public boolean isLate() {
    return due != null && handedIn.isAfter(due);
  }
}
