package taba.grader.gradebook.remote.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.remote.RemoteFeedback;
import taba.grader.gradebook.remote.RemoteFile;

/**
 * One line of the {@link PushJournal}: an update that is about to be sent, or that was found to
 * have arrived.
 *
 * @param slot see {@link GradeState#slot}
 * @param ownGrade false if a person had already entered this very grade, which stays theirs
 * @param comment taba's comment, or null if the student has another
 * @param commentPart taba's part of a comment that a person has added to, or null
 * @param report taba's report, or null if the student has other files
 * @param stamp the {@link GradeState#stamp} before sending, or after arrival; null if it is not
 *     certain that taba's save was the last
 */
record JournalEntry(
    String time,
    boolean arrived,
    String userId,
    String name,
    int slot,
    BigDecimal grade,
    boolean ownGrade,
    @Nullable String comment,
    @Nullable String commentPart,
    @Nullable ReportDigest report,
    @Nullable String stamp,
    @Nullable Replaced replaced) {

  /** Identifies a report's content. */
  record ReportDigest(long size, String sha256) {
    static ReportDigest of(String html) {
      byte[] bytes = html.getBytes(UTF_8);
      return new ReportDigest(bytes.length, DigestUtils.sha256Hex(bytes));
    }

    /** An LMS tells only a file's name and size. */
    boolean describes(RemoteFile file) {
      return file.path().equals(RemoteFeedback.REPORT_NAME) && file.size() == size;
    }
  }

  /**
   * What the update takes the place of.
   *
   * @param files copies of a person's feedback files, relative to the journal
   * @param feedbackHidden whether there may have been a comment or files that could not be read
   */
  record Replaced(
      @Nullable BigDecimal grade,
      boolean excused,
      @Nullable String comment,
      List<String> files,
      boolean feedbackHidden) {}

  JournalEntry replacing(Replaced old) {
    return restated(false, stamp, old);
  }

  JournalEntry confirmed(@Nullable String stampAfter) {
    return restated(true, stampAfter, null);
  }

  private JournalEntry restated(
      boolean hasArrived, @Nullable String newStamp, @Nullable Replaced old) {
    return new JournalEntry(
        now(),
        hasArrived,
        userId,
        name,
        slot,
        grade,
        ownGrade,
        comment,
        commentPart,
        report,
        newStamp,
        old);
  }

  static String now() {
    return Instant.now().toString();
  }
}
