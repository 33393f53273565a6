package taba.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.model.Trace;
import taba.grader.model.Trace.MoveKind;
import taba.grader.model.UsageException;

class TraceTest {
  private static Trace trace(String name, String... input) {
    Fixtures.Case solution = FeedbackTest.CORPUS.get(name);
    return SharedWorker.SHARED.trace(solution.code(), solution.exercise(), List.of(input));
  }

  private static List<Integer> positions(Trace trace, MoveKind kind) {
    return trace.moves().stream()
        .filter(move -> move.kind() == kind)
        .map(Trace.Move::position)
        .toList();
  }

  @Test
  void nestedCallsAreIndentedAndReturnsRepeatThem() {
    assertThat(trace("self-convolve/SelfCnvDirect", "[a, b]").lines())
        .containsExactly(
            "selfConvolve([a, b]) ->",
            "  visit([a, b], [a, b]) ->",
            "    visit([b], [a, b]) ->",
            "      visit([], [a, b]) ->",
            "      visit([], [a, b]) <- ([a, b], [])",
            "    visit([b], [a, b]) <- ([b], [(b, a)])",
            "  visit([a, b], [a, b]) <- ([], [(a, b), (b, a)])",
            "selfConvolve([a, b]) <- [(a, b), (b, a)]");
  }

  @Test
  void tailCallsAreNotIndentedAndContinuationsAreNumbered() {
    assertThat(trace("are-reverses/Rev2V3Continuation", "[1,", "2]", "[2, 1]").lines())
        .containsExactly(
            "areReverses([1, 2], [2, 1]) ->",
            "  walk([1, 2], continuation_0, [2, 1]) ->",
            "  walk([2], continuation_1, [2, 1]) ->",
            "  walk([], continuation_2, [2, 1]) ->",
            "  continuation_2([2, 1]) ->",
            "  continuation_1([1]) ->",
            "  continuation_0([]) ->",
            "areReverses([1, 2], [2, 1]) <- true");
  }

  @Test
  void anExceptionIsShownLeavingEachCall() {
    assertThat(trace("are-reverses/Rev2V5LocalClass", "[1] [2]").lines())
        .contains("  walk([1]) <- throws Mismatch");
  }

  @Test
  void aLongTraceIsFolded() {
    String list =
        IntStream.range(0, 300).mapToObj(String::valueOf).collect(Collectors.joining(","));
    List<String> lines = trace("self-convolve/SelfCnvDirect", "[" + list + "]").lines();
    assertThat(lines).hasSize(201).contains("… 404 lines are folded away …");
    assertThat(lines).allSatisfy(line -> assertThat(line).hasSizeLessThan(400));
  }

  @Test
  void aRunawayRecursionIsFolded() {
    assertThat(Solutions.judged("firstAndLast(vs);").trace().lines())
        .hasSizeLessThan(20)
        .last()
        .asString()
        .contains("folded");
  }

  @Test
  void thereAndBackIsOneTripOutAndOneBack() {
    Trace trace = trace("self-convolve/SelfCnvDirect", "[1, 2, 3]");
    assertThat(positions(trace, MoveKind.CALL)).containsExactly(1, 2, 3);
    assertThat(positions(trace, MoveKind.RETURN)).containsExactly(2, 1, 0);
    assertThat(positions(trace, MoveKind.CURSOR)).containsExactly(1, 2, 3);
    assertThat(
            positions(
                trace("self-convolve/SelfCnvContinuation", "[1, 2, 3]"), MoveKind.CONTINUATION))
        .containsExactly(2, 1, 0);
  }

  @Test
  void lengthThenNthIsTwoTripsOut() {
    Trace trace = trace("index-from-right/LengthThenNth", "[1, 2, 3, 4] 1");
    assertThat(positions(trace, MoveKind.CALL)).containsExactly(1, 2, 3, 4, 1, 2);
    assertThat(positions(trace, MoveKind.START)).containsExactly(0, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          eta-names/EtaNamesDso | \\x.\\y.(f #2) x y | λx.λy.f #2 x y
          eta-levels/EtaLevelsDs | λ.λ.#1 (λ.0) 1 | λ.λ.#1 (λ.0) 1
          balanced-mobile/OptionalWeights | <4,<2, 2>> | <4, <2, 2>>
          deconvolve/YsThereXsBack | [(1, b); (2, a)] | [(1, b), (2, a)]
          """)
  void eachKindOfInputCanBeTyped(String name, String typed, String read) {
    assertThat(trace(name, typed).input()).containsExactly(read);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [1, 2 3] 0 | At character 7 of the input, expected ',' or ']' but found '3'
          [1, 2 | At character 6 of the input, expected ',' or ']' but the input ends
          [1, 2] | At character 7 of the input, expected the argument index
          [1] 99999999999 | At character 5 of the input, expected a number from
          [1] 0 0 | At character 7 of the input, expected no more arguments
          1, 2 | At character 1 of the input, expected a list such as [1, 2, 3]
          """)
  void aTypoIsPointedAt(String typed, String message) {
    assertThatThrownBy(() -> trace("index-from-right/IndexDs", typed))
        .isInstanceOf(UsageException.class)
        .hasMessageStartingWith(message)
        .hasMessageEndingWith("^");
  }
}
