package taba.derive;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.sessions.JqwikSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import taba.derive.large.LargeInputs;
import taba.schema.ValueCodec;
import taba.schema.Values;
import taba.spi.Exercise;
import taba.spi.Input;
import taba.spi.Rule;
import taba.spi.Shape;

/** Derives inputs for exercises over every kind of type, and tries wrong programs on them. */
@Tag("slow")
class DerivedInputsTest {
  private static final Map<String, DerivedExercise<?>> EXERCISES = new LinkedHashMap<>();

  @BeforeAll
  static void compile(@TempDir Path classes) throws Exception {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/exercise-files"))) {
      for (Class<?> type : CompiledExercises.compile(files.toList(), classes)) {
        DerivedExercise<?> exercise = CompiledExercises.derive(type);
        EXERCISES.put(exercise.id(), exercise);
      }
    }
  }

  static Stream<String> ids() {
    return EXERCISES.keySet().stream();
  }

  private static List<Shrinkable<Input>> trials(Exercise<?> exercise, long seed) {
    List<Shrinkable<Input>> trials = new ArrayList<>();
    exercise.smallInputs().forEach(input -> trials.add(Shrinkable.unshrinkable(input)));
    JqwikSession.run(
        () ->
            exercise.inputs().generator(1000).stream(new Random(seed))
                .limit(200)
                .forEach(trials::add));
    trials.addAll(LargeInputs.of(exercise, seed));
    return trials;
  }

  @ParameterizedTest
  @MethodSource("ids")
  void everyInputIsAdmittedAndHasAnAnswerThatCanBeRecorded(String id) {
    DerivedExercise<?> exercise = EXERCISES.get(id);
    List<Input> inputs = new ArrayList<>(exercise.examples());
    List<Shrinkable<Input>> trials = trials(exercise, 1);
    trials.forEach(trial -> inputs.add(trial.value()));
    for (int i = 0; i < trials.size(); i += 40) {
      trials.get(i).shrink().limit(20).forEach(smaller -> inputs.add(smaller.value()));
    }
    for (Shape shape : exercise.shapes()) {
      for (int size : List.of(4, 5, 64, 4 * exercise.size())) {
        Input input = shape.ofSize().apply(size);
        inputs.add(input);
        assertThat(Collections.max(exercise.sizes(input)))
            .as("%s at %d", shape.description(), size)
            .isBetween(size / 4 - 2, size + 2);
      }
    }
    for (Input input : inputs) {
      assertThat(exercise.admits(input)).isTrue();
      Object answer = CompiledExercises.answer(exercise.theorem(), exercise.type(), input);
      assertThat(answer instanceof Throwable thrown ? thrown : null).isNull();
      Object read = ValueCodec.decode(ValueCodec.encode(answer), exercise.type().getClassLoader());
      assertThat(Values.equal(answer, read)).isTrue();
    }
    assertThat(exercise.size()).isEqualTo(256);
    assertThat(exercise.smallInputs()).hasSizeBetween(5, 500);
  }

  @Test
  void wrongProgramsAreCaughtAtAnySeed() throws ReflectiveOperationException {
    List<String> missed = new ArrayList<>();
    int tried = 0;
    for (DerivedExercise<?> exercise : EXERCISES.values()) {
      for (long seed = 0; seed < Integer.getInteger("seeds", 2); seed++) {
        List<Shrinkable<Input>> trials = trials(exercise, seed);
        for (Class<?> program : exercise.type().getDeclaredClasses()) {
          if (exercise.type().isAssignableFrom(program)
              && program.getDeclaredAnnotations().length == 0) {
            tried++;
            if (trials.stream().map(Shrinkable::value).noneMatch(fails(exercise, program))) {
              missed.add(program.getName() + " at seed " + seed);
            }
          }
        }
      }
    }
    assertThat(missed).isEmpty();
    assertThat(tried).isGreaterThan(60);
  }

  private static Predicate<Input> fails(Exercise<?> exercise, Class<?> program)
      throws ReflectiveOperationException {
    Constructor<?> constructor = program.getDeclaredConstructor();
    constructor.setAccessible(true);
    Object wrong = constructor.newInstance();
    return input ->
        !Values.equal(
            CompiledExercises.answer(exercise.theorem(), exercise.type(), input),
            CompiledExercises.answer(wrong, exercise.type(), input));
  }

  @ParameterizedTest
  @CsvSource({
    "generic-palindrome, OnlyTheEnds, 42",
    "generic-palindrome, Texts, 2",
    "has-path-sum, StopsAnywhere, 2",
    "are-mirrors, TrustsDeepNodes, 22",
    "nesting-depth, FirstRun, 6"
  })
  void aCounterexampleShrinksToTheSmallest(String id, String program, int size)
      throws ReflectiveOperationException {
    Exercise<?> exercise = EXERCISES.get(id);
    Class<?> wrong =
        exercise.type().getClassLoader().loadClass(exercise.type().getName() + "$" + program);
    Predicate<Input> fails = fails(exercise, wrong);
    List<Shrinkable<Input>> trials = trials(exercise, 0);
    Optional<Shrinkable<Input>> next =
        trials.stream()
            .skip(exercise.smallInputs().size())
            .filter(trial -> fails.test(trial.value()))
            .findFirst();
    Input smallest = null;
    while (next.isPresent()) {
      Shrinkable<Input> last = next.get();
      smallest = last.value();
      next =
          last.shrink()
              .filter(less -> less.compareTo(last) < 0 && fails.test(less.value()))
              .findFirst();
    }
    assertThat(Collections.max(exercise.sizes(smallest))).isEqualTo(size);
  }

  @Test
  void inputsAreTheSameWithoutTheSolutions() {
    DerivedExercise<?> full = EXERCISES.get("tree-floor");
    Exercise<?> stripped =
        DerivedExercise.of(full.type(), new ExerciseText("Title", "", List.of()), List.of());
    Function<Exercise<?>, List<String>> written =
        exercise ->
            trials(exercise, 7).stream()
                .map(trial -> ValueCodec.encode(trial.value().arguments()))
                .toList();
    assertThat(written.apply(stripped)).isEqualTo(written.apply(full));
  }

  @Test
  void onlyRulesThatCanBeBrokenApply() {
    assertThat(EXERCISES.get("cross-dot").rules())
        .containsExactly(Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE, Rule.MUTATION);
    assertThat(EXERCISES.get("reverse-after").rules())
        .containsExactly(Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE, Rule.NODES);
    assertThat(EXERCISES.get("height-balanced").rules())
        .containsExactly(Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE);
    assertThat(EXERCISES.get("binary-search").rules())
        .containsExactly(Rule.CALLS, Rule.INTERMEDIATE, Rule.MUTATION);
    assertThat(EXERCISES.get("count-doubles").rules()).containsExactly(Rule.CALLS, Rule.LOOPS);
    assertThat(EXERCISES.get("count-doubles").statedBudget()).isEmpty();
    assertThat(EXERCISES.get("reverse-array").budget()).hasToString("n");
  }
}
