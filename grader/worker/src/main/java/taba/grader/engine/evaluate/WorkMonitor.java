package taba.grader.engine.evaluate;

import org.jspecify.annotations.Nullable;
import taba.grader.model.ExerciseResult;
import taba.grader.protocol.WorkerReply;
import taba.grader.protocol.WorkerReply.Compiled;

/**
 * Tells the controller which task is starting, so that a timeout or out-of-memory can be attributed
 * to it. The next worker then reports that outcome and does not run the task again.
 */
public interface WorkMonitor {
  /** The limit that a task has exceeded. */
  enum Overrun {
    TIME,
    MEMORY,
    /** The submission has no time left for the task's exercise. */
    SUBMISSION_TIME
  }

  /** Starts a task that runs student code, or else gives the limit that it exceeded before. */
  @Nullable Overrun start(String name, String exercise, int seconds);

  /** The same for a task that evaluates no solution. */
  default @Nullable Overrun start(String name, int seconds) {
    return start(name, WorkerReply.NO_EXERCISE, seconds);
  }

  /** What an earlier worker compiled, if any did. */
  @Nullable Compiled compiledEarlier();

  /** Hands over the compiler's output, so that no later worker compiles again. */
  void compiled(Compiled result);

  /** The result that an earlier worker found for this task, if any did. */
  @Nullable ExerciseResult evaluatedEarlier(String task);

  /** Hands over one class's result, so that it stands whatever the next class does. */
  void evaluated(String task, ExerciseResult result);

  /** The grader's own work starts: an overrun here is no student's fault. */
  void startOwn();
}
