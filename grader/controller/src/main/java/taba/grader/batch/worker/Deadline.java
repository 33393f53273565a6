package taba.grader.batch.worker;

import java.time.Duration;

/** A moment of elapsed time by which grading has to end, as on a platform with a time-out. */
public final class Deadline {
  /** Too far off ever to come. */
  public static final Deadline NONE = after(Duration.ofDays(36_500));

  private final long nanoTime;

  private Deadline(long nanoTime) {
    this.nanoTime = nanoTime;
  }

  public static Deadline after(Duration time) {
    return new Deadline(System.nanoTime() + time.toNanos());
  }

  Duration left() {
    return Duration.ofNanos(nanoTime - System.nanoTime());
  }

  boolean hasPassed() {
    return left().isNegative();
  }
}
