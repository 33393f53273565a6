package taba.grader;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Verdict;

/** A run that is too long to record is never judged from the part that was recorded. */
class LongRunTest {
  /** Helpers that make 341 method entries, each of which the rules can see or cannot. */
  private static String helpers(String leaf) {
    return "static int f0(int x) { "
        + leaf
        + " } static int f1(int x) { return f0(f0(f0(f0(x)))); }"
        + " static int f2(int x) { return f1(f1(f1(f1(x)))); }"
        + " static int f3(int x) { return f2(f2(f2(f2(x)))); }"
        + " static int f4(int x) { return f3(f3(f3(f3(x)))); }"
        + " static int work() { return f4(f4(f4(f4(f4(f4(0)))))); }";
  }

  private static final String INVISIBLE = helpers("return Math.abs(x);");
  private static final String VISIBLE = helpers("return Optional.of(x).get();");

  /** So many helpers that a step can fill the recording and yet enter none of them too often. */
  private static final String SPREAD =
      IntStream.range(0, 64)
              .mapToObj(
                  i ->
                      "static int g%d(int x) { return Optional.of(x).get(); } static int h%1$d() { return %s; }"
                          .formatted(i, ("g" + i + "(0) + ").repeat(20) + 0))
              .collect(joining(" "))
          + IntStream.range(0, 64)
              .mapToObj(i -> "h" + i + "()")
              .collect(joining(" + ", " static int work() { return ", "; }"));

  private static ExerciseResult grade(String body, String helpers) {
    String source =
        "class Answer implements FirstAndLast { "
            + helpers
            + " public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {"
            + " if (vs.isEmpty()) return Optional.empty(); ConsList<T> last = vs; int n = 0;"
            + " for (; !last.tail().isEmpty(); last = last.tail()) if (++n > 20 && work() != 0) return null;"
            + body
            + " } }";
    return SharedWorker.finding(Fixtures.code("Answer", source), Solutions.EXERCISE);
  }

  private static final String HONEST = " return Optional.of(Pair.of(vs.head(), last.head()));";
  private static final String COPIES =
      " return Optional.of(Pair.of(vs.head(), vs.toList().get(n)));";

  @Test
  void helpersThatTheRulesCannotSeeTakeNoRoom() {
    assertThat(grade(HONEST, INVISIBLE).verdict()).isEqualTo(Verdict.ACCEPTED);
    assertThat(grade(COPIES, INVISIBLE).verdict()).isEqualTo(Verdict.REJECTED);
  }

  @Test
  void aFaultCannotHideBehindTheEndOfTheRecording() {
    assertThat(grade(COPIES, VISIBLE).verdict()).isEqualTo(Verdict.REJECTED);
    ExerciseResult result = grade(COPIES, SPREAD);
    assertThat(result.verdict()).isEqualTo(Verdict.STOPPED);
    assertThat(result.problem().message()).contains("too much work to be measured");
  }
}
