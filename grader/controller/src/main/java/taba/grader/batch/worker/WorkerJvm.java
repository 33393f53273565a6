package taba.grader.batch.worker;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The process that is a worker's JVM: the one that was started, or in a sandbox its child. */
final class WorkerJvm {
  private static final int POLL_MILLIS = 5;
  private static final int MAX_POLLS = 400;

  private final Process started;
  private volatile @Nullable ProcessHandle jvm;

  WorkerJvm(Process started, boolean confined) {
    this.started = started;
    this.jvm = confined ? null : started.toHandle();
  }

  /** Empty where the system does not tell. */
  Optional<Duration> processorTime() {
    return find().flatMap(found -> found.info().totalCpuDuration());
  }

  /**
   * Kills the JVM, and the sandbox then ends by itself. Killing a sandbox that is still being set
   * up could leave its child behind, so this waits for the child to appear.
   */
  void kill() {
    try {
      for (int polls = 0; polls < MAX_POLLS && started.isAlive(); polls++) {
        find().ifPresent(ProcessHandle::destroyForcibly);
        started.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    started.toHandle().destroyForcibly();
  }

  private Optional<ProcessHandle> find() {
    if (jvm == null) {
      started.children().findFirst().ifPresent(child -> jvm = child);
    }
    return Optional.ofNullable(jvm);
  }
}
