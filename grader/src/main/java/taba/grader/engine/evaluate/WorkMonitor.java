package taba.grader.engine.evaluate;

import org.jspecify.annotations.Nullable;

/**
 * The controller's eye on work that can take a worker down. Each piece has a name; when one has
 * done so, the next worker is told, and reports that in place of trying again.
 */
public interface WorkMonitor {
  /** How a piece of work took its worker down. */
  enum Overrun {
    TIME,
    MEMORY
  }

  /** A student's work starts, unless it is known to overrun. */
  @Nullable Overrun start(String name, int seconds);

  /** The grader's own work starts: an overrun here is no student's fault. */
  void startOwn();
}
