package taba.grader.model;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/**
 * The assignment's due date and what lateness costs. It is kept apart from {@link Assignment}, so
 * that it reaches no worker, starter or cache key.
 */
public record CoursePolicy(@Nullable StatedTime due, @Nullable LateRule late) {
  /** No due date, and no deduction. */
  public static final CoursePolicy NONE = new CoursePolicy(null, null);

  /**
   * The deduction for lateness.
   *
   * @param perDay the share of the score that each day begun costs
   * @param graceDays whole days of grace; null in a policy that 1.1.0 stored
   * @param graceSeconds the rest of the grace
   * @param max the largest share that is taken off
   */
  public record LateRule(
      BigDecimal perDay, @Nullable Long graceDays, long graceSeconds, BigDecimal max) {
    /** The last moment at which lateness costs nothing. Days are those of the calendar. */
    public ZonedDateTime endOfGrace(ZonedDateTime due) {
      return due.plusDays(graceDays == null ? 0 : graceDays).plusSeconds(graceSeconds);
    }
  }

  /** The zone of times that state none: the due date's, or else this machine's. */
  public ZoneId zone() {
    String stated = due == null ? null : due.zone();
    ZoneId machine = ZoneId.systemDefault();
    return stated == null ? machine : ZoneNames.resolve(stated, machine);
  }
}
