package taba.grader.engine.feedback;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.probe.IdentityTests;
import taba.grader.model.Mistake;
import taba.grader.model.Problem;
import taba.grader.model.SourceLocation;

/** Adds to the message for a failure the cause that further runs have found. */
public final class FailureCauses {
  private FailureCauses() {}

  /**
   * The input passes on a new object, and fails after earlier calls.
   *
   * @param fields the fields that carry the state, with their values; empty if none was found
   */
  public static Diagnosis leftoverState(
      Diagnosis plain, String earlierCalls, Map<String, String> fields) {
    String names = String.join(" and ", fields.keySet());
    String state =
        fields.isEmpty()
            ? "State is left over"
            : fields.size() == 1
                ? "The field " + names + " still holds " + fields.get(names)
                : "The fields " + names + " keep their values";
    return because(
        plain,
        Mistake.LEFTOVER_STATE,
        state + " after " + earlierCalls + ". On a new object the input below passes.",
        List.of(),
        "One object gets all the calls. Reset "
            + (fields.isEmpty() ? "its fields" : names)
            + " at the start of each call, or use a parameter or a return value instead.");
  }

  /** The input passes once the == at this place is taken for equals. */
  public static Diagnosis identityTest(
      Diagnosis plain, IdentityTests.Operands operands, SourceLocation place) {
    AnswerPattern found =
        switch (operands) {
          case EMPTY_LISTS ->
              new AnswerPattern(
                  "A list is compared with nil()",
                  "Each nil() is a new object, so == never holds. Use isEmpty().");
          case BOXED_NUMBERS ->
              new AnswerPattern(
                  "Boxed numbers (Integer or Long) are compared",
                  "== compares the boxes, and only numbers from -128 to 127 share theirs. Use"
                      + " equals, or compare them as int or long.");
          case ELEMENTS ->
              new AnswerPattern(
                  "Elements are compared",
                  "Two elements can be equal without being one object. Compare them with equals.");
        };
    String cause = found.cause() + " by == or != (" + place + ").";
    return because(plain, Mistake.IDENTITY_COMPARISON, cause, List.of(place), found.hint());
  }

  public static Diagnosis pattern(Diagnosis plain, AnswerPattern pattern) {
    // The line of an exception, or a null, says more than a pattern's hint does.
    String hint =
        plain.mistake() == Mistake.WRONG_ANSWER && pattern.hint() != null
            ? pattern.hint()
            : plain.hint();
    return because(plain, plain.mistake(), pattern.cause(), List.of(), hint);
  }

  /** The input is too large to trace, so an example is traced instead. */
  public static Diagnosis largeInput(Diagnosis plain) {
    if (plain.mistake() != Mistake.WRONG_ANSWER && plain.mistake() != Mistake.EXCEPTION) {
      return plain;
    }
    return new Diagnosis(
        plain.verdict(),
        plain.mistake(),
        plain.problem(),
        "It fails only on larger inputs, so the trace is of a small example that passes. Look for"
            + " a fixed size or a limit that the input above goes beyond.");
  }

  private static Diagnosis because(
      Diagnosis plain,
      Mistake mistake,
      String cause,
      List<SourceLocation> places,
      @Nullable String hint) {
    Problem problem = plain.problem();
    List<SourceLocation> marked = places.isEmpty() ? problem.places() : places;
    String message = cause + (" " + problem.message()).replace(" " + FailureMessages.WRONG, "");
    return new Diagnosis(
        plain.verdict(), mistake, new Problem(message, marked, problem.counterexample()), hint);
  }
}
