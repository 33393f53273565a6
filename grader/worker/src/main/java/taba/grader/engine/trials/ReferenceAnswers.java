package taba.grader.engine.trials;

import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;
import taba.grader.assignment.catalog.Answers;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.model.GraderFault;
import taba.grader.support.notation.ValuePrinter;
import taba.spi.Exercise;
import taba.spi.Input;

/** The answers of an exercise's reference solution, checked by its theorem, or of that alone. */
public final class ReferenceAnswers implements AnswerKey {
  private final String id;
  private final Answers answers;
  private final Object theorem;
  private final @Nullable Object reference;

  public ReferenceAnswers(Exercise<?> exercise, @Nullable Class<?> reference) {
    this.id = exercise.id();
    this.answers = new Answers(ExerciseCatalog.method(exercise));
    this.theorem = exercise.theorem();
    this.reference =
        reference == null || reference.isInstance(theorem) ? null : instantiate(reference);
  }

  @Override
  public @Nullable Object answerTo(Input input) {
    Object stated = call(theorem, input);
    Object given = reference == null ? stated : call(reference, input);
    if (stated == null && !answers.mayBeNull()) {
      throw new GraderFault(
          "On %s the theorem of %s gives null, which can only stand for an empty list or tree"
              .formatted(ValuePrinter.typed(input), id));
    } else if (!answers.isRight(stated, given)) {
      throw new GraderFault(
          "On %s the theorem of %s gives %s and its reference solution %s"
              .formatted(
                  ValuePrinter.typed(input),
                  id,
                  ValuePrinter.print(stated, ValuePrinter.MAX_WIDTH),
                  ValuePrinter.print(given, ValuePrinter.MAX_WIDTH)));
    }
    return given;
  }

  private @Nullable Object call(Object trusted, Input input) {
    try {
      return answers.givenBy(trusted, input);
    } catch (InvocationTargetException | IllegalAccessException | IllegalArgumentException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new GraderFault(
          "The exercise " + id + " fails on " + ValuePrinter.typed(input) + ": " + cause, e);
    }
  }

  private static Object instantiate(Class<?> reference) {
    try {
      var constructor = reference.getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new GraderFault("The reference " + reference.getName() + " cannot be made: " + e, e);
    }
  }
}
