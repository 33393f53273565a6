package taba.grader.engine.trials;

import java.util.List;
import taba.grader.engine.probe.RunAbortedError;
import taba.grader.model.SourceLocation;

/** How one call of a solution ended. It holds no object of the student's. */
public sealed interface TrialOutcome {
  TrialOutcome RIGHT = new Right();

  /** It gave the right answer. */
  record Right() implements TrialOutcome {}

  /** It gave this other answer. */
  record Wrong(String answer, PlainValue value, boolean isNull) implements TrialOutcome {}

  /**
   * It threw an exception.
   *
   * @param places the student's line that it came from, if that can be told
   * @param starting whether it came from the constructor or an initializer
   * @param unsupported whether the student's own code threw UnsupportedOperationException
   */
  record Thrown(
      String exception, List<SourceLocation> places, boolean starting, boolean unsupported)
      implements TrialOutcome {}

  /** It ran past a limit or reached something forbidden. */
  record Stopped(
      RunAbortedError.Reason reason, String what, List<SourceLocation> places, boolean starting)
      implements TrialOutcome {
    public boolean isForbidden() {
      return reason == RunAbortedError.Reason.FORBIDDEN;
    }
  }

  /** It needs a class or a method that is missing or damaged. */
  record Unloadable(Defect defect, String what, List<SourceLocation> places)
      implements TrialOutcome {

    /** What is the matter. */
    public enum Defect {
      MISSING_CLASS,
      MISSING_MEMBER,
      DAMAGED
    }
  }
}
