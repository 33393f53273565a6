package taba.grader.run;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import taba.grader.model.Assignment;
import taba.grader.model.Code;
import taba.grader.model.Finding;
import taba.grader.model.Tally;
import taba.grader.model.Trace;
import taba.grader.pool.Judge;
import taba.grader.results.Examples;
import taba.spi.Formula;

/** Judges that run nothing, find the same in every submission, and note what they were shown. */
final class FakeJudges implements Function<Assignment, Judge> {
  final AtomicInteger started = new AtomicInteger();
  final AtomicInteger open = new AtomicInteger();
  final List<String> shown = new CopyOnWriteArrayList<>();
  private final Consumer<String> mishap;

  FakeJudges() {
    this(source -> {});
  }

  /** The mishap is given each submission's source, and may throw. */
  FakeJudges(Consumer<String> mishap) {
    this.mishap = mishap;
  }

  @Override
  public Judge apply(Assignment assignment) {
    started.incrementAndGet();
    open.incrementAndGet();
    return new Judge() {
      @Override
      public List<Finding> judge(Code code) {
        String source = String.join("", code.sources().values()).strip();
        shown.add(source);
        mishap.accept(source);
        return Examples.FINDINGS;
      }

      @Override
      public Trace trace(Code code, String exercise, List<String> input) {
        throw new UnsupportedOperationException();
      }

      @Override
      public List<Tally> tally(Code code, String exercise, Formula claim) {
        throw new UnsupportedOperationException();
      }

      @Override
      public void close() {
        open.decrementAndGet();
      }
    };
  }
}
