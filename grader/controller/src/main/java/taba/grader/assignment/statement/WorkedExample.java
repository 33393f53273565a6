package taba.grader.assignment.statement;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.assignment.catalog.Answers;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.catalog.RecordedResults;
import taba.grader.model.UsageException;
import taba.grader.support.notation.ValuePrinter;
import taba.spi.Exercise;
import taba.spi.Input;

/** One of an exercise's examples, with its right answer. */
public record WorkedExample(
    Method method, List<@Nullable Object> arguments, @Nullable Object answer) {

  public static List<WorkedExample> of(Exercise<?> exercise) {
    Method method = ExerciseCatalog.method(exercise);
    RecordedResults recorded = RecordedResults.of(exercise).orElse(null);
    return exercise.examples().stream()
        .map(
            input ->
                recorded == null
                    ? byTheorem(exercise, method, input)
                    : new WorkedExample(method, input.arguments(), recorded.answerTo(input)))
        .toList();
  }

  private static WorkedExample byTheorem(Exercise<?> exercise, Method method, Input input) {
    String failure =
        "The theorem of "
            + exercise.id()
            + " fails on its example "
            + ValuePrinter.typed(input)
            + ": ";
    try {
      Answers answers = new Answers(method);
      Object answer = answers.givenBy(exercise.theorem(), input);
      if (answer == null && !answers.mayBeNull()) {
        throw new UsageException(failure + "it returns null");
      }
      return new WorkedExample(method, input.arguments(), answer);
    } catch (InvocationTargetException e) {
      throw new UsageException(failure + e.getCause(), e);
    } catch (IllegalAccessException | IllegalArgumentException e) {
      throw new UsageException(failure + "the arguments do not fit " + method, e);
    }
  }

  /** As a statement shows it: {@code f([1, 2]) = true}. */
  @Override
  public String toString() {
    String call =
        method.getName()
            + arguments.stream().map(WorkedExample::text).collect(joining(", ", "(", ")"));
    if (method.getReturnType() != void.class) {
      return call + " = " + text(answer);
    }
    String holders =
        new Answers(method)
            .holders().stream()
                .map(index -> method.getParameters()[index].getName())
                .collect(joining(" and "));
    return call + " leaves " + holders + " as " + text(answer);
  }

  private static String text(@Nullable Object value) {
    return ValuePrinter.print(value, Integer.MAX_VALUE);
  }
}
