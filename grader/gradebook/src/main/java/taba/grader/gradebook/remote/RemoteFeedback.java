package taba.grader.gradebook.remote;

import java.util.List;

/**
 * The comment and files that go with a grade in the LMS. Where comments are added to a list, these
 * are of the last one that taba added.
 *
 * @param comment exactly as the LMS stores it
 */
public record RemoteFeedback(String comment, List<RemoteFile> files) {
  public static final RemoteFeedback NONE = new RemoteFeedback("", List.of());

  /** The name under which a student's report is attached. */
  public static final String REPORT_NAME = "taba-report.html";

  /** How every comment of taba's starts. */
  public static final String COMMENT_START = "Graded by taba: ";

  /** An editor that was opened and left empty may still store an empty paragraph. */
  public boolean hasComment() {
    return !comment.replaceAll("(?i)</?(p|br)\\b[^>]*>|&nbsp;", "").isBlank();
  }
}
