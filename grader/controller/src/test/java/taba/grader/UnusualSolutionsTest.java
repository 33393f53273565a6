package taba.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import taba.grader.Fixtures.Case;
import taba.grader.Fixtures.Compiler;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Problem;
import taba.grader.model.Verdict;

/** Which accepted solutions are put before the instructor. */
@Tag("slow")
class UnusualSolutionsTest {
  @Test
  void atMostThreeInAHundredGoodProgramsAreUnusual() {
    List<Case> good =
        Fixtures.cases(
            Fixtures.LABELLED,
            "accepted"::equals,
            (file, source) -> source,
            (sources, out) -> Fixtures.run(Compiler.JAVAC, sources, out));

    assertThat(good.stream().filter(one -> !result(one).evidence().unusual().isEmpty()))
        .hasSizeLessThanOrEqualTo(Math.max(1, good.size() * 3 / 100));
  }

  @Test
  void anAcceptedNonSolutionIsUnusualOrNamedAmongTheLimits() throws IOException {
    String manual = Files.readString(Path.of("../../docs/review.md"));
    assertThat(Fixtures.cases("misjudged", Compiler.JAVAC))
        .filteredOn(one -> result(one).verdict() == Verdict.ACCEPTED)
        .allSatisfy(
            one ->
                assertThat(result(one).evidence().unusual().isEmpty())
                    .as("%s has no flag", one)
                    .isEqualTo(manual.contains(one.name())));
  }

  @Test
  void dataThatGrowsWithinTheSlackIsUnusual() {
    assertThat(
            reasons(
                "reverse",
                """
                public class Mine implements Reverse {
                  public <T> ConsList<T> reverse(ConsList<T> vs) {
                    List<T> some = new ArrayList<>();
                    ConsList<T> answer = visit(vs, vs, 0, some).second();
                    return some.contains(this) ? vs : answer;
                  }
                  <T> Pair<ConsList<T>, ConsList<T>> visit(ConsList<T> rest, ConsList<T> vs, int n, List<T> some) {
                    if (rest.isEmpty()) return Pair.of(vs, ConsList.nil());
                    if (n % 8 == 0 && n / 8 % 4 == 0) some.add(rest.head());
                    var back = visit(rest.tail(), vs, n + 1, some);
                    return Pair.of(back.first().tail(), ConsList.cons(back.first().head(), back.second()));
                  }
                }
                """))
        .singleElement()
        .asString()
        .contains("data that grows with the input", "Mine.java:");
  }

  @Test
  void aLoopThatIsWrittenOutMakesTooFewCalls() {
    assertThat(
            reasons(
                "first-and-last",
                """
                public class Mine implements FirstAndLast {
                  public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
                    if (vs.isEmpty()) return Optional.empty();
                    ConsList<T> at = vs;
                    while (!at.tail().isEmpty()) at = on(on(on(on(at))));
                    return Optional.of(Pair.of(vs.head(), at.head()));
                  }
                  <T> ConsList<T> on(ConsList<T> at) { return at.tail().isEmpty() ? at : at.tail(); }
                }
                """))
        .singleElement()
        .asString()
        .contains("calls where the reference solution makes", "Mine.java:5");
  }

  @Test
  void aCountInAByteIsUnusual() {
    assertThat(
            reasons(
                "are-reverses",
                """
                public class Mine implements AreReverses {
                  byte misses;
                  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
                    misses = 0;
                    ConsList<T> rest = visit(vs, ws);
                    return rest != null && rest.isEmpty() && misses == 0;
                  }
                  <T> ConsList<T> visit(ConsList<T> vs, ConsList<T> ws) {
                    if (vs.isEmpty()) return ws;
                    ConsList<T> rest = visit(vs.tail(), ws);
                    if (rest == null || rest.isEmpty()) return null;
                    if (!rest.head().equals(vs.head())) misses++;
                    return rest.tail();
                  }
                }
                """))
        .singleElement()
        .asString()
        .contains("a byte or a short", "Mine.java:12");
  }

  private static List<String> reasons(String exercise, String source) {
    ExerciseResult result = SharedWorker.finding(Fixtures.code("Mine", source), exercise);
    assertThat(result.verdict()).as("%s", result.violations()).isEqualTo(Verdict.ACCEPTED);
    return result.evidence().unusual().stream().map(Problem::message).toList();
  }

  private static ExerciseResult result(Case labelled) {
    return SharedWorker.finding(labelled.code(), labelled.exercise());
  }
}
