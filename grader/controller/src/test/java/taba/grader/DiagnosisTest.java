package taba.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Mistake;
import taba.grader.model.SubmissionCode;
import taba.grader.model.Violation;

/** A report names the cause of a failure, once, with a hint that fits the program. */
class DiagnosisTest {
  private static final List<Fixtures.Case> CASES =
      Fixtures.cases(
          Fixtures.LABELLED,
          verdict -> !verdict.equals("accepted"),
          (file, source) -> source,
          (sources, out) -> Fixtures.run(Fixtures.Compiler.JAVAC, sources, out));

  private static Fixtures.Case labelled(String name) {
    return CASES.stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow();
  }

  private static ExerciseResult result(String name) {
    return SharedWorker.finding(labelled(name).code(), labelled(name).exercise());
  }

  private static ExerciseResult reverse(String members) {
    return SharedWorker.finding(reverseCode(members), "reverse");
  }

  private static SubmissionCode reverseCode(String members) {
    return Fixtures.code("Answer", "class Answer implements Reverse { " + members + " }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ComponentsSwapped       | components of each pair swapped
          FoldRightDotProduct     | first with first and last with last
          AndThenForCompose       | Each list inside the answer is in reverse order
          EmptyListShortcut       | fails only when a list is empty
          SingletonForgotten      | fails only on lists of one element
          MiddleNotSkipped        | fails only on lists of odd length
          SlideStopsOneShort      | fails only when the second list is the longer
          PartialDepthAccepted    | fails only where the answer should be empty
          RefusesFreeOccurrence    | by answering empty where it should not
          IntValue                | An int overflows
          DoubleSum               | The number is rounded
          PolyDouble              | The number is rounded
          BoxedLevels             | Boxed numbers (Integer or Long) are compared by == or != (BoxedLevels.java:20)
          ToStringEq              | print alike but are not equal
          CursorSkipsKeptCells    | The answer is wrong. It first differs at index 1, where 4 is due and it has 3
          """)
  void aWrongAnswerIsDiagnosed(String name, String diagnosis) {
    assertThat(result(name).problem().message()).contains(diagnosis);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          return vs;                                                   | right elements in reverse order
          return vs.isEmpty() ? vs : go(vs.tail());                    | lacks its last element
          return vs.isEmpty() ? vs : go(vs).tail();                    | lacks its first element
          return vs == ConsList.<T>nil() ? vs : ConsList.cons(go(vs).head(), go(vs).tail()); | A list is compared with nil() by ==
          """)
  void aSlipInReverseIsDiagnosed(String body, String diagnosis) {
    String go =
        "static <T> ConsList<T> go(ConsList<T> vs) {"
            + " return vs.foldLeft(ConsList.<T>nil(), (r, v) -> ConsList.cons(v, r)); }";
    ExerciseResult result =
        reverse(go + " public <T> ConsList<T> reverse(ConsList<T> vs) { " + body + " }");
    assertThat(result.problem().message()).contains(diagnosis);
  }

  @Test
  void theAnswerToAnotherExerciseIsRecognised() {
    String source =
        """
        class Answer implements ConvolveSuffixes {
          public <A, B> ConsList<Pair<A, B>> convolveSuffixes(ConsList<A> vs, ConsList<B> ws) {
            int n = Math.min(vs.toList().size(), ws.toList().size());
            return ConsList.from(IntStream.range(0, n).mapToObj(i -> Pair.of(vs.toList().get(i), ws.toList().get(n - 1 - i))).toList());
          }
        }
        """;
    assertThat(
            SharedWorker.finding(Fixtures.code("Answer", source), "convolve-suffixes")
                .problem()
                .message())
        .startsWith("On small inputs its answers are those of another exercise, convolve-prefixes");
  }

  @Test
  void anIndexThatCountsFromOneIsOffByOne() {
    String source =
        """
        class Answer implements IndexFromRight {
          public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
            int at = vs.toList().size() - index;
            return at < 0 || index == 0 ? Optional.empty() : Optional.of(vs.toList().get(at));
          }
        }
        """;
    assertThat(
            SharedWorker.finding(Fixtures.code("Answer", source), "index-from-right")
                .problem()
                .message())
        .contains("off by one", "index - 1");
  }

  @ParameterizedTest
  @CsvSource({"StaleSum, sum", "StaleTrace, seen", "StaticResultNotReset, result"})
  void leftoverStateIsNamedAndItsTraceEndsInTheActualAnswer(String name, String field) {
    ExerciseResult result = result(name);
    var example = result.problem().counterexample();
    assertThat(result.mistake()).isEqualTo(Mistake.LEFTOVER_STATE);
    assertThat(result.problem().message()).startsWith("The field " + field + " still holds ");
    assertThat(result.trace().lines()).last().asString().endsWith("<- " + example.actual());
    assertThat(
            SharedWorker.SHARED.trace(labelled(name).code(), result.id(), example.input()).lines())
        .isEqualTo(result.trace().lines());
  }

  @Test
  void ofTwoFieldsThatChangeOnlyTheOneAtFaultIsNamed() {
    ExerciseResult result =
        reverse(
            """
            int calls; static class Box { static List<Object> kept = new ArrayList<>(); static int skip; }
            public <T> ConsList<T> reverse(ConsList<T> vs) {
              calls++;
              if (Box.skip > 1) return ConsList.nil();
              Box.skip = vs.toList().size();
              return vs.foldLeft(ConsList.<T>nil(), (r, v) -> ConsList.cons(v, r));
            }
            """);
    assertThat(result.problem().message()).startsWith("The field Box.skip still holds 2");
  }

  @Test
  void whatFollowsFromOneCauseIsToldInAFewWords() {
    List<Violation> violations = result("ReverseThenZip").violations();
    assertThat(violations.get(0).message()).contains("the list is walked twice");
    assertThat(violations.subList(1, violations.size()))
        .hasSize(2)
        .allSatisfy(more -> assertThat(more.message()).startsWith("Also, ").hasSizeLessThan(160));
  }

  @ParameterizedTest
  @CsvSource({
    "ReverseThenZip, true",
    "Rev2V1TwoPasses, true",
    "LengthGuardThenTaba, true",
    "QueueOfSeconds, true",
    "WeightTable, false",
    "LegacyStackOfHalf, true",
    "FullLengthTaba, true",
    "AppendAtEveryReturn, true"
  })
  void theIdeaIsGivenUnlessAProgramHasItAndOnlyStoresTooMuch(String name, boolean taught) {
    ExerciseResult result = result(name);
    String technique = ExerciseCatalog.load(List.of()).get(result.id()).hint();
    assertThat(result.hint().contains(technique)).as(result.hint()).isEqualTo(taught);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          System.exit(0);                     | Do not end the program
          new java.io.FileWriter("log");      | cannot use files
          new Thread(() -> {});               | runs on one thread
          Thread.sleep(1);                    | nothing to wait for
          System.in.read();                   | no keyboard
          List.of(1).parallelStream();        | sequential form
          getClass().getDeclaredMethods();    | Reflection is not allowed
          """)
  void aForbiddenCallGetsAHintAboutThatCall(String statement, String hint) {
    assertThat(Solutions.judged(statement).hint()).contains(hint);
  }

  @Test
  void aTraceShowsLoopVariablesAndPrintsButNotTheInsideOfTheApi() {
    String statements = "for (int i = 0; i < 2; i++) System.out.println(i + \": \" + vs.toList());";
    assertThat(Solutions.judged(statements).trace().lines())
        .containsExactly(
            "firstAndLast([1, 2, 3, 4]) ->",
            "  loop_line_2(vs = [1, 2, 3, 4], i = 0) ->",
            "  prints: 0: [1, 2, 3, 4]",
            "  loop_line_2(vs = [1, 2, 3, 4], i = 1) ->",
            "  prints: 1: [1, 2, 3, 4]",
            "  loop_line_2(vs = [1, 2, 3, 4], i = 2) ->",
            "  loop_line_3(last = [1, 2, 3, 4]) ->",
            "  loop_line_3(last = [2, 3, 4]) ->",
            "  loop_line_3(last = [3, 4]) ->",
            "  loop_line_3(last = [4]) ->",
            "firstAndLast([1, 2, 3, 4]) <- Optional[(1, 4)]");
  }

  @Test
  void printedOutputIsCutToFiveLines() {
    assertThat(Solutions.judged("for (int i = 0; i < 9; i++) System.out.println(i);").printed())
        .isEqualTo("0\n1\n2\n3\n4\n…");
  }
}
