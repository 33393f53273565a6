package taba.grader.gradebook.remote.sync;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import taba.grader.gradebook.remote.Participant;
import taba.grader.gradebook.remote.RemoteAssignment;
import taba.grader.gradebook.remote.RemoteFeedback;
import taba.grader.support.Numbers;
import taba.grader.support.StorageException;

/**
 * What a student is to get.
 *
 * @param points out of the LMS's maximum
 * @param details the lines of the comment, after the one that states the points
 * @param report the student's HTML report
 */
public record DueGrade(Participant participant, BigDecimal points, String details, Path report) {
  /** The comment: HTML where it replaces the one there, as in Moodle, and otherwise plain text. */
  String comment(RemoteAssignment assignment) {
    String text =
        "%s%s of %s\n%s"
            .formatted(
                RemoteFeedback.COMMENT_START,
                Numbers.plain(points),
                Numbers.plain(assignment.maximum()),
                details)
            .strip();
    if (!assignment.replacesFeedback()) {
      // Canvas may remove what looks like a tag.
      return text.replace('<', '‹').replace('>', '›');
    }
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    return "<p>" + escaped.replace("\n", "<br>") + "</p>";
  }

  String readReport() {
    try {
      return Files.readString(report);
    } catch (IOException e) {
      throw new StorageException(report, e);
    }
  }
}
