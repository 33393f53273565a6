package taba.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static taba.grader.Solutions.judged;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Verdict;

/** A good solution stays good when it logs, times itself or takes a lock. */
class HarmlessLibraryTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          java.util.logging.Logger.getLogger(getClass().getName()).info(() -> "here"); | INFO: here
          java.util.logging.Logger.getAnonymousLogger().log(java.util.logging.Level.SEVERE, "at {0}", 7); | SEVERE: at 7
          var log = java.util.logging.Logger.getGlobal(); log.fine("hidden"); log.setLevel(java.util.logging.Level.ALL); log.fine("shown"); | FINE: shown
          Supplier<java.time.Instant> clock = java.time.Instant::now; System.out.println(clock.get()); | 1970-01-01T00:00:00.001Z
          System.out.println(java.time.Duration.between(java.time.Instant.now(), java.time.Instant.now())); | PT0.001S
          System.out.println(java.util.concurrent.TimeUnit.NANOSECONDS.toMillis(System.nanoTime())); | 1
          new java.io.PrintWriter(System.out, true).println(vs.getClass().isArray()); | false
          var lock = new java.util.concurrent.locks.ReentrantLock(); lock.lock(); System.out.println(lock.tryLock()); | true
          System.out.println(java.util.concurrent.CompletableFuture.failedFuture(new Error()).exceptionally(e -> "mended").join()); | mended
          """)
  void isAcceptedAndWhatItPrintsIsKept(String statements, String printed) {
    ExerciseResult finding = judged(statements);
    assertThat(finding.verdict()).as("%s", finding.problem()).isEqualTo(Verdict.ACCEPTED);
    assertThat(finding.printed()).isEqualTo(printed + "\n");
  }
}
