package taba.grader.batch.worker;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import taba.grader.protocol.WorkerReply;

/**
 * Kills a worker whose task runs past its time limit. It goes by the worker's processor time, so
 * that a busy machine costs no student anything.
 */
final class WorkerWatchdog implements Runnable {
  static final int MAX_SECONDS_TO_ANSWER = 120;

  private static final long POLL_MILLIS = 200;

  /** Student code cannot block, so a worker that stays idle in a task is a fault of the grader. */
  private static final int MAX_IDLE_POLLS = 1_500;

  private final Process process;
  private volatile WorkerReply.@Nullable Started watched;
  private volatile WorkerReply.@Nullable Started expired;

  private WorkerWatchdog(Process process) {
    this.process = process;
  }

  static WorkerWatchdog over(Process process) {
    WorkerWatchdog watchdog = new WorkerWatchdog(process);
    Thread thread = new Thread(watchdog, "watchdog");
    thread.setDaemon(true);
    thread.start();
    return watchdog;
  }

  void watch(WorkerReply.@Nullable Started work) {
    watched = work;
  }

  /** The name of the work under way. */
  String work() {
    WorkerReply.Started work = watched;
    return work == null ? WorkerReply.OWN_WORK : work.name();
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
      for (int polls = 0; !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS); polls++) {
        WorkerReply.Started work = watched;
        // Where the system does not tell processor time, elapsed time has to do.
        Duration used =
            process.info().totalCpuDuration().orElse(Duration.ofMillis(polls * POLL_MILLIS));
        idlePolls = work != null && used.equals(before) ? idlePolls + 1 : 0;
        before = used;
        if (work != seen) {
          seen = work;
          since = used;
        } else if (work != null && used.minus(since).toSeconds() >= work.seconds()) {
          expired = work;
          process.toHandle().destroyForcibly();
        } else if (idlePolls > MAX_IDLE_POLLS) {
          process.toHandle().destroyForcibly();
        }
      }
    } catch (InterruptedException e) {
      process.toHandle().destroyForcibly();
    }
  }
}
