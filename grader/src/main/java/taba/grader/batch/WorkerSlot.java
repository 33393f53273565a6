package taba.grader.batch;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import taba.grader.batch.worker.WorkerClient;

/** One thread's judge: started when first needed, and replaced after a failure. */
final class WorkerSlot implements AutoCloseable {
  private final Supplier<WorkerClient> judges;
  private @Nullable WorkerClient judge;
  private boolean closed;

  WorkerSlot(Supplier<WorkerClient> judges) {
    this.judges = judges;
  }

  synchronized WorkerClient judge() {
    if (closed) {
      throw new CancellationException();
    }
    if (judge == null) {
      judge = judges.get();
    }
    return judge;
  }

  /** A judge that has failed may be in any state, which the next submission must not inherit. */
  synchronized void dismiss() {
    WorkerClient dismissed = judge;
    judge = null;
    if (dismissed != null) {
      dismissed.close();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    dismiss();
  }
}
