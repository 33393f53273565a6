package taba.grader.engine.feedback;

import org.jspecify.annotations.Nullable;
import taba.grader.model.Mistake;
import taba.spi.Exercise;
import taba.spi.Style;

/** The hints for a solution that gives right answers but breaks a rule. */
public final class RejectionHints {
  private RejectionHints() {}

  /** Advice on the mistake, followed by the exercise's own hint where that would help. */
  public static String of(Mistake mistake, Exercise<?> exercise, @Nullable Style required) {
    return switch (mistake) {
      case PRINTS_LIST ->
          "Printing is free, but text that the answer depends on is not. Work with the elements themselves, not with the result of toString.";
      case OTHER_STYLE -> advice(required == null ? Style.DIRECT : required);
      case SECOND_TRAVERSAL ->
          "You traverse the input twice. One traversal has the same information when it reaches the end. "
              + exercise.hint();
      case INTERMEDIATE_STRUCTURE ->
          "You do not need to store the elements that you pass. Each waiting call or continuation already holds its own. "
              + exercise.hint();
      case TOO_MANY_CALLS ->
          "A helper that walks a list costs calls of its own, each time it is used. "
              + exercise.hint();
      default -> exercise.hint();
    };
  }

  private static String advice(Style style) {
    return switch (style) {
      case DIRECT -> "Let the recursive call return what is needed, and do the work after it.";
      case CONTINUATIONS ->
          "Pass along a function that says what remains to be done on the way back.";
      case FOLD ->
          "Let the list's foldRight or foldLeft make the calls. What must each step hand on?";
      case TAFA -> "Leave nothing to do after a call. Could a second cursor follow the first?";
    };
  }
}
