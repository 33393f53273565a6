package taba.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.sessions.JqwikSession;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import taba.api.ConsList;
import taba.derive.OnlyPrintsAs1;
import taba.derive.large.InputFamily;
import taba.derive.large.LargeInputs;
import taba.spi.Exercise;
import taba.spi.Input;
import taba.spi.Shape;

class DefinitionsTest {
  private static final List<Exercise<?>> ALL = new BuiltInExercises().exercises();

  static Stream<Named<Exercise<?>>> exercises() {
    return ALL.stream().map(exercise -> Named.of(exercise.id(), exercise));
  }

  /** The answers were worked out from the statements, so they check the theorems. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          self-convolve | 0 | [[1, 2, 3]] | [(1, 3), (2, 2), (3, 1)]
          are-reverses | 0 | [[1, 2, 3], [3, 2, 1]] | true
          are-reverses | 1 | [[1, 2, 3, 4], [4, 0, 2, 1]] | false
          convolve | 0 | [[1, 2, 3], [10, 20, 30]] | Optional[[(1, 30), (2, 20), (3, 10)]]
          eta-names | 0 | [λx.λy.λz.#1 x y z] | Optional[(#1, depth 3)]
          eta-names | 3 | [λx.#1 x x] | Optional[(#1 x, depth 1)]
          eta-names | 5 | [λx.λy.λz.x (y z)] | Optional.empty
          eta-names | 6 | [λx.λy.λz.x z y] | Optional.empty
          eta-levels | 0 | [λ.λ.λ.#1 0 1 2] | Optional[(#1, depth 3)]
          eta-indices | 0 | [λ.λ.λ.#1 2 1 0] | Optional[(#1, depth 3)]
          index-from-right | 0 | [[1, 2, 3, 4], 1] | Optional[3]
          common-suffix | 1 | [[2, 3, 4, 5, 6, 8], [3, 0, 5, 0, 8]] | [8]
          convolve-prefixes | 1 | [[1, 2, 3, 4], [10, 20]] | [(1, 20), (2, 10)]
          convolve-suffixes | 1 | [[2, 3, 4, 5], [40, 50]] | [(4, 50), (5, 40)]
          first-and-last | 1 | [[1]] | Optional[(1, 1)]
          balanced-mobile | 1 | [<5, <2, 3>>] | false
          prefixes | 0 | [[1, 2, 3]] | [[], [1], [1, 2], [1, 2, 3]]
          reverse | 0 | [[1, 2, 3]] | [3, 2, 1]
          is-self-convolution | 0 | [[(1, 3), (2, 2), (3, 1)]] | true
          deconvolve | 0 | [[(1, 30), (2, 20), (3, 10)]] | ([1, 2, 3], [10, 20, 30])
          swap-evens-odd-length | 1 | [[0, 1, 2, 3, 4, 5, 6]] | Optional[[6, 1, 4, 3, 2, 5, 0]]
          swap-odds-odd-length | 1 | [[0, 1, 2, 3, 4, 5, 6]] | Optional[[0, 5, 2, 3, 4, 1, 6]]
          swap-evens-even-length | 1 | [[0, 1, 2, 3, 4, 5]] | Optional[[4, 1, 2, 3, 0, 5]]
          swap-odds-even-length | 1 | [[0, 1, 2, 3, 4, 5]] | Optional[[0, 5, 2, 3, 4, 1]]
          is-reverse-stutter | 0 | [[1, 2, 3], [3, 3, 2, 2, 1, 1]] | true
          palindrome | 1 | [[1, 2, 3, 2, 1]] | true
          catalan | 1 | [[1, 1, 2, 5, 14]] | 42
          multiply-polynomials | 0 | [[1, 2], [3, 4, 5]] | [3, 10, 13, 10]
          beta-redex | 0 | [(λx.λy.λz.x) #1 #2 #3] | Optional[([(z, #3), (y, #2), (x, #1)], x)]
          cartesian-breadth-first | 0 | [[1, 2], [10, 20, 30]] | [(1, 10), (1, 20), (2, 10), (1, 30), (2, 20), (2, 30)]
          """)
  void theTheoremAnswersTheExample(String id, int example, String arguments, String answer) {
    Exercise<?> exercise = byId(id);
    Input input = exercise.examples().get(example);
    assertThat(input.arguments()).hasToString(arguments);
    assertThat(answer(exercise, input)).hasToString(answer);
  }

  @ParameterizedTest
  @MethodSource("exercises")
  void nothingOccursTwiceInAnInput(Exercise<?> exercise) throws ReflectiveOperationException {
    List<Input> inputs = new ArrayList<>(exercise.examples());
    inputs.addAll(exercise.smallInputs());
    inputs.addAll(drawn(exercise));
    exercise.shapes().forEach(shape -> inputs.add(shape.ofSize().apply(16)));
    for (Input input : inputs) {
      Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
      Deque<Object> pending = new ArrayDeque<>(input.arguments());
      while (!pending.isEmpty()) {
        Object part = pending.pop();
        assertThat(part instanceof Number || seen.add(part)).as("%s in %s", part, input).isTrue();
        if (part instanceof Record) {
          for (RecordComponent component : part.getClass().getRecordComponents()) {
            pending.push(component.getAccessor().invoke(part));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("exercises")
  void shapesHaveTheirSizeAndTheFirstIsPositive(Exercise<?> exercise) {
    for (int size = 4; size <= 40; size++) {
      assertThat(isNegative(exercise, exercise.shapes().get(0).ofSize().apply(size))).isFalse();
      for (Shape shape : exercise.shapes()) {
        assertThat(Collections.max(shape.ofSize().apply(size).sizes()))
            .as("%s at %d", shape.description(), size)
            .isBetween(size / 2 - 1, size);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("exercises")
  void trialsAreSmallAndReachBothAnswers(Exercise<?> exercise) {
    List<Input> drawn = drawn(exercise);
    assertThat(drawn).allMatch(input -> Collections.max(input.sizes()) <= 18);
    assertThat(exercise.smallInputs()).hasSizeBetween(10, 70);
    long negative = drawn.stream().filter(input -> isNegative(exercise, input)).count();
    if (exercise.examples().stream().anyMatch(input -> isNegative(exercise, input))) {
      assertThat(negative).isBetween(5L, 160L);
    } else {
      assertThat(negative).isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("exercises")
  void inputsShrinkThroughValidOnesToTheSmallest(Exercise<?> exercise) {
    JqwikSession.run(
        () ->
            exercise.inputs().generator(1000).stream(new Random(2))
                .skip(40) // The look-alikes come first, and do not shrink.
                .limit(10)
                .forEach(
                    start -> {
                      Shrinkable<Input> last = start;
                      for (Optional<Shrinkable<Input>> next = Optional.of(start);
                          next.isPresent();
                          next = last.shrink().findFirst()) {
                        last = next.orElseThrow();
                        assertThat(answer(exercise, last.value())).isNotNull();
                      }
                      assertThat(last.value().sizes()).allMatch(size -> size <= 1);
                    }));
  }

  @ParameterizedTest
  @ValueSource(strings = {"catalan", "multiply-polynomials"})
  void noOrderOfSummationOverflows(String id) {
    Exercise<?> exercise = byId(id);
    List<Input> inputs = new ArrayList<>(exercise.smallInputs());
    inputs.addAll(drawn(exercise));
    exercise.shapes().forEach(shape -> inputs.add(shape.ofSize().apply(4 * exercise.size())));
    for (Input input : inputs) {
      List<BigInteger> vs = magnitudes(input.arguments().get(0));
      List<BigInteger> ws = magnitudes(input.arguments().get(input.arguments().size() - 1));
      BigInteger total = BigInteger.ZERO;
      for (int i = 0; i < vs.size(); i++) {
        // The Catalan number needs only the mirror image, a polynomial every coefficient.
        for (BigInteger w : id.equals("catalan") ? List.of(ws.get(ws.size() - 1 - i)) : ws) {
          total = total.add(vs.get(i).multiply(w));
        }
      }
      assertThat(total.bitLength()).as("%s", input).isLessThan(Long.SIZE - 1);
    }
  }

  private static List<BigInteger> magnitudes(Object list) {
    return ((ConsList<?>) list)
        .toList().stream().map(number -> BigInteger.valueOf((Long) number).abs()).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"catalan", "multiply-polynomials"})
  void largeNumbersComeAfterAllTheEasyInputs(String id) {
    assertThat(byId(id).smallInputs().stream().map(input -> input.toString().matches(".*\\d{3}.*")))
        .startsWith(false)
        .endsWith(true)
        .isSorted();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "are-reverses",
        "is-reverse-stutter",
        "common-suffix",
        "palindrome",
        "is-self-convolution"
      })
  void everySeedStartsWithElementsThatOnlyPrintAlike(String id) {
    Exercise<?> exercise = byId(id);
    assertThat(exercise.statement()).contains(OnlyPrintsAs1.class.getSimpleName());
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      JqwikSession.run(
          () -> {
            Input first = exercise.inputs().generator(1000).next(random).value();
            assertThat(first.arguments().toString()).matches("[^02-9]*");
            assertThat(answer(exercise, first)).isIn(false, ConsList.nil());
          });
    }
  }

  @ParameterizedTest
  @MethodSource("exercises")
  void largeInputsAreSpreadAndTheirChangesDecideAnswers(Exercise<?> exercise) {
    List<Input> large =
        LargeInputs.of(exercise, 1, input -> isNegative(exercise, input)).stream()
            .map(Shrinkable::value)
            .toList();
    int top = exercise.size() == 256 ? 1024 : 2 * exercise.size();
    assertThat(large).hasSizeLessThanOrEqualTo(30);
    assertThat(large.stream().mapToInt(input -> Collections.max(input.sizes())).max().orElseThrow())
        .isBetween(top * 3 / 4, top);
    InputFamily first = ((InputFamily.Source) exercise).families().get(0);
    Input plain = first.at(100, InputFamily.UNCHANGED, 0).orElseThrow().value();
    assertThat(isNegative(exercise, plain)).isFalse();
    if (answer(exercise, plain) instanceof Boolean || exercise.id().startsWith("eta-")) {
      assertThat(List.of(0.1, 0.3, 0.7, 0.9))
          .allMatch(place -> isNegative(exercise, first.at(100, place, 0).orElseThrow().value()));
    }
  }

  private static Exercise<?> byId(String id) {
    return ALL.stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
  }

  private static List<Input> drawn(Exercise<?> exercise) {
    List<Input> inputs = new ArrayList<>();
    JqwikSession.run(
        () ->
            exercise.inputs().generator(1000).stream(new Random(1))
                .limit(200)
                .forEach(drawn -> inputs.add(drawn.value())));
    return inputs;
  }

  private static boolean isNegative(Exercise<?> exercise, Input input) {
    return List.of(false, Optional.empty()).contains(answer(exercise, input));
  }

  private static Object answer(Exercise<?> exercise, Input input) {
    Method method = exercise.type().getMethods()[0];
    try {
      return method.invoke(exercise.theorem(), input.arguments().toArray());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(input.toString(), e);
    }
  }
}
