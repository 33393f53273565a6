package taba.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.sessions.JqwikSession;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import taba.definitions.BuiltInExercises;
import taba.spi.Exercise;
import taba.spi.Input;
import taba.spi.Shape;
import taba.spi.Solution;

/** Solutions and non-solutions alike give the theorem's answers, here without the grader. */
class ArticleProgramsTest {
  @TestFactory
  Stream<DynamicTest> everyProgramSatisfiesItsTheorem() {
    return new BuiltInExercises()
        .exercises().stream()
            .map(exercise -> DynamicTest.dynamicTest(exercise.id(), () -> check(exercise)));
  }

  /** The first solution gives the expected answers, at any size that the grader may measure. */
  @TestFactory
  Stream<DynamicTest> theFirstSolutionAnswersAtFourTimesTheUsualSize() {
    return new BuiltInExercises()
        .exercises().stream()
            .map(exercise -> DynamicTest.dynamicTest(exercise.id(), () -> checkLarge(exercise)));
  }

  private static void checkLarge(Exercise<?> exercise) throws ReflectiveOperationException {
    Class<?> first =
        programs(exercise).stream()
            .filter(program -> program.isAnnotationPresent(Solution.class))
            .findFirst()
            .orElseThrow();
    Method method = exercise.type().getMethods()[0];
    for (Shape shape : exercise.shapes()) {
      for (int size : List.of(4 * exercise.size() - 1, 4 * exercise.size())) {
        Object[] arguments = shape.ofSize().apply(size).arguments().toArray();
        assertThat(method.invoke(first.getConstructor().newInstance(), arguments))
            .as("%s at %d", shape.description(), size)
            .isEqualTo(method.invoke(exercise.theorem(), arguments));
      }
    }
  }

  private static List<Class<?>> programs(Exercise<?> exercise) {
    return new ArticlePrograms()
        .references().stream().filter(exercise.type()::isAssignableFrom).toList();
  }

  private static void check(Exercise<?> exercise) throws ReflectiveOperationException {
    List<Class<?>> programs = programs(exercise);
    assertThat(programs).anyMatch(program -> program.isAnnotationPresent(Solution.class));
    Method method = exercise.type().getMethods()[0];
    for (Input input : inputs(exercise)) {
      Object[] arguments = input.arguments().toArray();
      Object expected = method.invoke(exercise.theorem(), arguments);
      for (Class<?> program : programs) {
        assertThat(method.invoke(program.getConstructor().newInstance(), arguments))
            .as("%s on %s", program.getSimpleName(), input)
            .isEqualTo(expected);
      }
    }
  }

  private static List<Input> inputs(Exercise<?> exercise) {
    List<Input> inputs = new ArrayList<>(exercise.examples());
    inputs.addAll(exercise.smallInputs());
    exercise.shapes().forEach(shape -> inputs.add(shape.ofSize().apply(exercise.size() / 2)));
    JqwikSession.run(
        () ->
            exercise.inputs().generator(1000).stream(new Random(1))
                .limit(500)
                .forEach(drawn -> inputs.add(drawn.value())));
    return inputs;
  }
}
