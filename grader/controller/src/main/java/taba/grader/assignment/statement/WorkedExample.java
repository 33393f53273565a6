package taba.grader.assignment.statement;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.model.UsageException;
import taba.spi.Exercise;
import taba.spi.Input;

/** One of an exercise's examples, with the answer that its theorem gives. */
public record WorkedExample(String method, List<Object> arguments, Object answer) {

  public static List<WorkedExample> of(Exercise<?> exercise) {
    return exercise.examples().stream().map(input -> of(exercise, input)).toList();
  }

  private static WorkedExample of(Exercise<?> exercise, Input input) {
    Method method = ExerciseCatalog.method(exercise);
    String failure =
        "The theorem of " + exercise.id() + " fails on its example " + input.arguments() + ": ";
    try {
      Object answer = method.invoke(exercise.theorem(), input.arguments().toArray());
      if (answer == null) {
        throw new UsageException(failure + "it returns null");
      }
      return new WorkedExample(method.getName(), input.arguments(), answer);
    } catch (InvocationTargetException e) {
      throw new UsageException(failure + e.getCause(), e);
    } catch (IllegalAccessException | IllegalArgumentException e) {
      throw new UsageException(failure + "the arguments do not fit " + method, e);
    }
  }

  /** As a statement shows it: {@code f([1, 2]) = true}. */
  @Override
  public String toString() {
    return method
        + arguments.stream().map(String::valueOf).collect(joining(", ", "(", ") = "))
        + answer;
  }
}
