package taba.grader.model;

import java.math.BigDecimal;
import java.time.ZoneId;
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
   * @param graceSeconds lateness up to this costs nothing
   * @param max the largest share that is taken off
   */
  public record LateRule(BigDecimal perDay, long graceSeconds, BigDecimal max) {}

  /** The zone of times that state none: the due date's, or else this machine's. */
  public ZoneId zone() {
    String stated = due == null ? null : due.zone();
    ZoneId machine = ZoneId.systemDefault();
    return stated == null ? machine : ZoneNames.resolve(stated, machine);
  }
}
