package taba.grader.engine.feedback;

import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.model.Mistake;
import taba.grader.model.SourceLocation;
import taba.grader.model.Violation;
import taba.spi.Exercise;
import taba.spi.Rule;
import taba.spi.Style;

/** Where a rejected student might look next. */
public final class RejectionHints {
  private RejectionHints() {}

  /** A word on the mistake, and then the exercise's own hint where that would help. */
  public static String of(Mistake mistake, Exercise<?> exercise, @Nullable Style required) {
    return switch (mistake) {
      case PRINTS_LIST ->
          "Take the printing out, or print only the element at hand. `taba trace` shows every call"
              + " at no cost.";
      case OTHER_STYLE -> advice(required == null ? Style.DIRECT : required);
      case SECOND_TRAVERSAL ->
          "Whatever the first walk finds out, a single walk knows as well when it reaches the end. "
              + exercise.hint();
      case INTERMEDIATE_STRUCTURE ->
          "There is no need to store what has been passed: each call or continuation that is still"
              + " waiting holds its own part of the input. "
              + exercise.hint();
      case TOO_MANY_CALLS ->
          "A helper that walks a list costs calls of its own, each time it is used. "
              + exercise.hint();
      default -> exercise.hint();
    };
  }

  public static Violation otherStyle(
      Style required, Style found, int calls, List<SourceLocation> places) {
    String message =
        "The assignment asks for a solution %s, and this one works %s%s: %s measured."
            .formatted(
                manner(required),
                manner(found),
                MessageParts.at(places),
                MessageParts.count(calls, "call"));
    return new Violation(Rule.STYLE, message, places);
  }

  private static String manner(Style style) {
    return switch (style) {
      case DIRECT -> "in direct style";
      case CONTINUATIONS -> "with continuations";
      case FOLD -> "with a fold";
      case TAFA -> "with tail calls only (TAFA)";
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
