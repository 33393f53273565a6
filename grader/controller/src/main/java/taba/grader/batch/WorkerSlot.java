package taba.grader.batch;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Holds one pool thread's grader, whose worker is started when first needed, and replaced after a
 * failure.
 */
final class WorkerSlot implements AutoCloseable {
  private final Supplier<SubmissionGrader> graders;
  private @Nullable SubmissionGrader grader;
  private boolean closed;

  WorkerSlot(Supplier<SubmissionGrader> graders) {
    this.graders = graders;
  }

  synchronized SubmissionGrader grader() {
    if (closed) {
      throw new CancellationException();
    }
    if (grader == null) {
      grader = graders.get();
    }
    return grader;
  }

  /** A worker that has failed may be in any state, which the next submission must not inherit. */
  synchronized void discard() {
    SubmissionGrader discarded = grader;
    grader = null;
    if (discarded != null) {
      discarded.close();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    discard();
  }
}
