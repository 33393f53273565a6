package taba.grader.gradebook.remote.sync;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.remote.Participant;

/**
 * What a run did, or would do, about one student's grade.
 *
 * @param before the grade that the LMS had, if it is known to have had one
 * @param points the grade that is due; null if there is no work, or it could not be graded
 * @param reason why the grade is not delivered, or empty
 * @param unreleased whether the student cannot see the grade yet
 */
public record SyncOutcome(
    Participant participant,
    Status status,
    @Nullable BigDecimal before,
    @Nullable BigDecimal points,
    String reason,
    boolean unreleased,
    List<String> notes) {

  /** How it ended. */
  public enum Status {
    /** Sent and read back; or in a preview, to be sent. */
    SENT,
    /** The LMS had it already. */
    UNCHANGED,
    NOT_DELIVERED,
    /** The work is gone, and the LMS still has the grade that taba sent for it. */
    WITHDRAWN
  }

  public static SyncOutcome notDelivered(
      Participant participant, @Nullable BigDecimal points, String reason) {
    return new SyncOutcome(
        participant, Status.NOT_DELIVERED, null, points, reason, false, List.of());
  }

  boolean lowersGrade() {
    return before != null && points != null && points.compareTo(before) < 0;
  }

  SyncOutcome released() {
    return new SyncOutcome(participant, status, before, points, reason, false, notes);
  }
}
