package taba.grader.batch;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import taba.grader.batch.worker.WorkerClient;
import taba.grader.model.Assignment;
import taba.grader.model.CallCount;
import taba.grader.model.ExerciseResult;
import taba.grader.model.SubmissionCode;
import taba.grader.model.Trace;
import taba.grader.protocol.ExerciseReview;
import taba.grader.report.store.Examples;
import taba.spi.Formula;

/**
 * Workers that run nothing, give the same results for every submission, and note what they were
 * shown.
 */
public final class FakeWorkerClients implements Function<Assignment, WorkerClient> {
  final AtomicInteger started = new AtomicInteger();
  final AtomicInteger open = new AtomicInteger();
  public final List<String> shown = new CopyOnWriteArrayList<>();
  private final Consumer<String> mishap;

  public FakeWorkerClients() {
    this(source -> {});
  }

  /** The mishap is given each submission's source, and may throw. */
  FakeWorkerClients(Consumer<String> mishap) {
    this.mishap = mishap;
  }

  @Override
  public WorkerClient apply(Assignment assignment) {
    started.incrementAndGet();
    open.incrementAndGet();
    return new WorkerClient() {
      @Override
      public List<ExerciseResult> grade(SubmissionCode code) {
        String source = String.join("", code.sources().values()).strip();
        shown.add(source);
        mishap.accept(source);
        return Examples.RESULTS;
      }

      @Override
      public Trace trace(SubmissionCode code, String exercise, List<String> input) {
        throw new UnsupportedOperationException();
      }

      @Override
      public List<CallCount> countCalls(SubmissionCode code, String exercise, Formula claim) {
        throw new UnsupportedOperationException();
      }

      @Override
      public Optional<String> dryRun(String exercise) {
        throw new UnsupportedOperationException();
      }

      @Override
      public ExerciseReview review(String exercise) {
        throw new UnsupportedOperationException();
      }

      @Override
      public String record(String exercise) {
        throw new UnsupportedOperationException();
      }

      @Override
      public void close() {
        open.decrementAndGet();
      }
    };
  }
}
