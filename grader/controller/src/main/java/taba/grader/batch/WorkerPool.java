package taba.grader.batch;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A pool of threads that share a queue of work, each with a worker JVM of its own. */
final class WorkerPool {
  private final Supplier<SubmissionGrader> graders;
  private final List<WorkerSlot> slots = new CopyOnWriteArrayList<>();
  private final AtomicReference<@Nullable Throwable> stoppedBy = new AtomicReference<>();

  WorkerPool(Supplier<SubmissionGrader> graders) {
    this.graders = graders;
  }

  /**
   * Does all the work, or stops at the first exception and throws it. No worker is left running.
   */
  <T> void forEach(List<T> items, int jobs, BiConsumer<T, WorkerSlot> task) {
    Queue<T> queue = new ConcurrentLinkedQueue<>(items);
    List<Thread> threads =
        IntStream.range(0, Math.min(jobs, items.size()))
            .mapToObj(job -> new Thread(() -> drain(queue, task), "taba-job-" + job))
            .toList();
    threads.forEach(Thread::start);
    try {
      for (Thread thread : threads) {
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      cancel();
    }
    throwIfStopped();
  }

  private <T> void drain(Queue<T> queue, BiConsumer<T, WorkerSlot> task) {
    try (WorkerSlot slot = new WorkerSlot(graders)) {
      slots.add(slot);
      for (T item = queue.poll(); item != null && stoppedBy.get() == null; item = queue.poll()) {
        task.accept(item, slot);
      }
    } catch (RuntimeException | Error failure) {
      stop(failure);
    }
  }

  void cancel() {
    stop(new CancellationException());
  }

  private void stop(Throwable cause) {
    if (stoppedBy.compareAndSet(null, cause)) {
      slots.forEach(WorkerSlot::close);
    }
  }

  void throwIfStopped() {
    Throwable cause = stoppedBy.get();
    if (cause instanceof Error error) {
      throw error;
    }
    if (cause instanceof RuntimeException exception) {
      throw exception;
    }
  }
}
