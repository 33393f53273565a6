package taba.grader;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Verdict;
import taba.grader.model.Violation;

/** What the report on a rejected solution blames, marks and advises. */
@Tag("slow")
class RejectionTest {
  private static final Map<String, Fixtures.Case> CASES =
      Fixtures.cases("rejections", Fixtures.Compiler.JAVAC).stream()
          .collect(Collectors.toMap(Fixtures.Case::name, one -> one));

  private static ExerciseResult result(String name) {
    ExerciseResult result =
        CASES.containsKey(name)
            ? SharedWorker.finding(CASES.get(name).code(), CASES.get(name).exercise())
            : FeedbackTest.corpus(name);
    assertThat(result.verdict()).isEqualTo(Verdict.REJECTED);
    return result;
  }

  private static String messages(ExerciseResult result) {
    return result.violations().stream().map(Violation::message).collect(joining("\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ReverseAtEnd      | 24 | in its final order. Then `rev` has to go.          | list of 256 elements
          DropFirst         | 27 | not need `length`, which then has to go             | 768 calls
          ParityPass        | 24 | not need `length`, which then has to go             | 510 calls
          GetInLoop         | 23 | The loop in `get` has to go                        | at least
          FlatMapTrampoline | 26 | Each trip of the loop in `run` counts as a call    | 256 allowed
          FullLength        | 16 | `visit` has to make do with fewer calls            | 128 allowed
          Loop              | 11 | Let the returns walk the list again                | on the way there
          self-convolve/NthAtEveryReturn        | 27 | `nth` has to go               | at least
          swap-odds-even-length/AnswerBuiltBackwards | 36 | the loop in `finish` has to go | list of 256 elements
          palindrome/MeasureThenHalf            | 10 | `foldLeft` in the constructor of `MeasureThenHalf`, which | 384 calls
          """)
  void onlyWhatHasToChangeIsMarked(String name, int line, String advice, String said) {
    ExerciseResult result = result(name);
    assertThat(result.violations())
        .flatMap(Violation::places)
        .allSatisfy(place -> assertThat(place.line()).isEqualTo(line))
        .isNotEmpty();
    assertThat(result.hint()).contains(advice);
    assertThat(messages(result)).contains(said).doesNotContain("257", "258", "509");
  }

  @Test
  void twoWalksOfWhichNeitherComesBackAreBothToChange() {
    assertThat(result("first-and-last/CountThenIndex").hint())
        .startsWith("`size` and `get` have to give way to a single recursion.");
  }

  @Test
  void aStreamIsNotTakenForTheMethodThatItIsIn() {
    assertThat(result("eta-levels/StreamCountThenTaba").hint())
        .contains("not need the stream or looping library call in `etaLevels`");
  }

  @Test
  void aReportGivesTheIdeaAndKeepsTheOtherHintsBack() {
    List<String> hints = ExerciseCatalog.load(List.of()).get("convolve-suffixes").hints();
    assertThat(result("DropFirst").hint())
        .endsWith(hints.get(1))
        .doesNotContain(hints.get(0), hints.get(2));
  }

  @Test
  void theApiIsNamedByTheMethodThatTheStudentCalls() {
    assertThat(messages(result("eta-indices/RebuildAndCompare")))
        .contains("`equals` in `etaIndices`");
  }
}
