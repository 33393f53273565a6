package taba.grader.engine.instrument;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.engine.probe.RunAbortedError;
import taba.grader.engine.recording.ProbeSite;

/** Every loop gets one probe, and nothing else does. */
class LoopFinderTest {
  private static final ProbedClasses SAMPLE =
      ProbedClasses.sample(
          """
          static int branches(int n) { return n > 0 ? 1 : switch (n) { case 0 -> 2; default -> 3; }; }
          static void testsFirst(int n) { while (n > 0) n--; }
          static void testsLast(int n) { do n--; while (n > 0); }
          static void continues(int n) { while (n-- > 0) { if (n == 3) continue; n--; } }
          static void nested(int n) { for (int i = 0; i < n; i++) for (int j = 0; j < n; j++) n--; }
          static void retries(int[] a) { while (true) try { a[0]++; return; } catch (Error e) {} }
          static void cleansUp(int[] a) { synchronized (a) { try { a[0]++; } finally { a[1]++; } } }
          public static int endless() { while (true) try { while (true) {} } catch (Throwable e) {} }
          """);

  @ParameterizedTest
  @CsvSource({
    "branches,0",
    "testsFirst,1",
    "testsLast,1",
    "continues,1",
    "nested,2",
    "retries,1",
    "cleansUp,0"
  })
  void findsEachLoopOnce(String method, int loops) {
    assertThat(SAMPLE.count(method, ProbeSite.Use.LOOP)).isEqualTo(loops);
  }

  @Test
  void anEndlessLoopIsStoppedThroughItsHandler() {
    assertThat(((RunAbortedError) SAMPLE.call("endless")).reason())
        .isEqualTo(RunAbortedError.Reason.STEPS);
  }
}
