package taba.grader.engine.instrument;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import taba.grader.engine.recording.ProbeSite;

/** A call is a tail call if its result is returned unchanged. */
class TailCallDetectorTest {
  private static final ProbedClasses SAMPLE =
      ProbedClasses.sample(
          """
          static int direct(int n) { return direct(n); }
          static int conditional(int n) { return n > 0 ? conditional(n) : 0; }
          static long stored(int n) { long result = stored(n); return result; }
          static Object cast(int n) { return (String) cast(n); }
          static boolean and(int n) { return n > 0 && and(n); }
          static boolean or(int n) { return n > 0 || or(n); }
          static void statement(int n) { if (n > 0) statement(n); }
          static int adds(int n) { return adds(n) + 1; }
          static boolean negates(int n) { return !negates(n); }
          static boolean testsAfter(int n) { return testsAfter(n) && n > 0; }
          static int returnsOther(int n) { int result = returnsOther(n); return n; }
          """);

  @ParameterizedTest
  @ValueSource(strings = {"direct", "conditional", "stored", "cast", "and", "or", "statement"})
  void isATailCall(String method) {
    assertThat(SAMPLE.count(method, ProbeSite.Use.TAIL_CALL)).isEqualTo(1);
    assertThat(SAMPLE.count(method, ProbeSite.Use.CALL)).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"adds", "negates", "testsAfter", "returnsOther"})
  void isNoTailCall(String method) {
    assertThat(SAMPLE.count(method, ProbeSite.Use.TAIL_CALL)).isZero();
    assertThat(SAMPLE.count(method, ProbeSite.Use.CALL)).isEqualTo(1);
  }
}
