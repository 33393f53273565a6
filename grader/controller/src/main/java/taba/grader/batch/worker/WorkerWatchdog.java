package taba.grader.batch.worker;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import taba.grader.protocol.WorkerReply;

/**
 * Kills a worker whose task runs past its time limit or the budget of its submission. It goes by
 * the worker's processor time, so that a busy machine costs no student anything.
 */
final class WorkerWatchdog implements Runnable {
  private static final int MAX_SECONDS_TO_ANSWER = 120;

  private static final long POLL_MILLIS = 200;

  /** Student code cannot block, so a worker that stays idle in a task is a fault of the grader. */
  private static final int MAX_IDLE_POLLS = 1_500;

  private final Process process;
  private final WorkerJvm jvm;
  private volatile WorkerReply.@Nullable Started watched;
  private volatile WorkerReply.@Nullable Started expired;
  private volatile boolean overBudget;
  private @Nullable TimeBudget budget;

  private WorkerWatchdog(Process process, WorkerJvm jvm) {
    this.process = process;
    this.jvm = jvm;
  }

  static WorkerWatchdog over(Process process, WorkerJvm jvm) {
    WorkerWatchdog watchdog = new WorkerWatchdog(process, jvm);
    Thread thread = new Thread(watchdog, "watchdog");
    thread.setDaemon(true);
    thread.start();
    return watchdog;
  }

  /** A request is sent, whose tasks are charged to this budget. */
  synchronized void begin(TimeBudget budget) {
    this.budget = budget;
    watched =
        new WorkerReply.Started(
            WorkerReply.OWN_WORK, WorkerReply.NO_EXERCISE, MAX_SECONDS_TO_ANSWER);
  }

  synchronized void watch(WorkerReply.Started task) {
    watched = task;
    if (budget != null) {
      budget.started(task);
    }
  }

  /** The request has been answered. */
  synchronized void end() {
    budget = null;
    watched = null;
  }

  /** The task under way. */
  WorkerReply.@Nullable Started task() {
    return watched;
  }

  /** Whether the worker was killed because of the submission's budget or deadline. */
  boolean overBudget() {
    return overBudget;
  }

  /**
   * Charges the time since the last poll to the task that runs now. Such sampling also counts tasks
   * that are shorter than a poll, and costs a quick submission nothing.
   */
  private synchronized boolean withinBudget(Duration time) {
    WorkerReply.Started task = watched;
    return budget == null
        || task == null
        || (budget.charge(task.exercise(), time) && !budget.deadline().hasPassed());
  }

  /** Whether the worker was killed because this work used up its time. */
  boolean expired(String work) {
    WorkerReply.Started last = expired;
    return last != null && last.name().equals(work);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // The next student's work may have the same name.
  public void run() {
    WorkerReply.Started seen = null;
    Duration since = Duration.ZERO;
    Duration before = Duration.ZERO;
    int idlePolls = 0;
    try {
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        WorkerReply.Started work = watched;
        // Where the system does not tell processor time, elapsed time has to do.
        Duration used = jvm.processorTime().orElse(before.plusMillis(POLL_MILLIS));
        idlePolls = work != null && used.equals(before) ? idlePolls + 1 : 0;
        boolean withinBudget = withinBudget(used.minus(before));
        before = used;
        if (work != seen) {
          seen = work;
          since = used;
        } else if (work != null && used.minus(since).toSeconds() >= work.seconds()) {
          expired = work;
        }
        if (!withinBudget) {
          overBudget = true;
        }
        if (expired != null || !withinBudget || idlePolls > MAX_IDLE_POLLS) {
          jvm.kill();
          return;
        }
      }
    } catch (InterruptedException e) {
      jvm.kill();
    }
  }
}
