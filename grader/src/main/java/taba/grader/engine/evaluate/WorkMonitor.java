package taba.grader.engine.evaluate;

import org.jspecify.annotations.Nullable;

/**
 * Tells the controller which task is starting, so that a timeout or out-of-memory can be attributed
 * to it. The next worker then reports that outcome and does not run the task again.
 */
public interface WorkMonitor {
  /** The limit that a task has exceeded. */
  enum Overrun {
    TIME,
    MEMORY
  }

  /** Starts a task that runs student code, or else gives the limit that it exceeded before. */
  @Nullable Overrun start(String name, int seconds);

  /** The grader's own work starts: an overrun here is no student's fault. */
  void startOwn();
}
