package taba.grader.run;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import taba.grader.pool.Judge;

/** One thread's judge: started when first needed, and replaced after a failure. */
final class Bench implements AutoCloseable {
  private final Supplier<Judge> judges;
  private @Nullable Judge judge;
  private boolean closed;

  Bench(Supplier<Judge> judges) {
    this.judges = judges;
  }

  synchronized Judge judge() {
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
    Judge dismissed = judge;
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
