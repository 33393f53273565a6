package taba.grader.engine.feedback;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import taba.grader.assignment.catalog.Answers;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.engine.trials.PlainValue;
import taba.grader.engine.trials.TestInputs;
import taba.spi.Exercise;

/** Recognises a solution that answers another exercise, one with the same types. */
final class SiblingExercises {
  private static final List<Exercise<?>> BUILT_IN =
      List.copyOf(ExerciseCatalog.load(List.of()).exercises());

  private SiblingExercises() {}

  static Optional<AnswerPattern> find(TestInputs inputs, List<ObservedAnswer> answers) {
    for (Exercise<?> other : BUILT_IN) {
      Method method = ExerciseCatalog.method(other);
      if (!other.id().equals(inputs.exercise().id())
          && method.getReturnType() == inputs.method().getReturnType()
          && Arrays.equals(method.getParameterTypes(), inputs.method().getParameterTypes())
          && typeArguments(method).equals(typeArguments(inputs.method()))
          && answers.stream().allMatch(answer -> isDue(other, method, answer))) {
        return Optional.of(
            new AnswerPattern(
                "On small inputs its answers are those of another exercise, %s (\"%s\")."
                    .formatted(other.id(), other.title()),
                "Read the statement again, and work the input above by hand to see how the two differ."));
      }
    }
    return Optional.empty();
  }

  /** Its types in full, whatever their variables are called. */
  private static String typeArguments(Method method) {
    return (Arrays.toString(method.getGenericParameterTypes()) + method.getGenericReturnType())
        .replaceAll("\\b[A-Z]\\b", "T");
  }

  private static boolean isDue(Exercise<?> other, Method method, ObservedAnswer answer) {
    try {
      Object due = new Answers(method).givenBy(other.theorem(), answer.trial().input());
      return PlainValue.of(due).equals(answer.actual());
    } catch (ReflectiveOperationException refused) {
      // The input need not be one of the other exercise's.
      return false;
    }
  }
}
