package taba.grader.trials;

import java.util.List;
import taba.grader.model.Place;
import taba.grader.probe.Stop;

/** How one call of a solution ended. It holds no object of the student's. */
public sealed interface Outcome {
  Outcome RIGHT = new Right();

  /** It gave the right answer. */
  record Right() implements Outcome {}

  /** It gave this other answer. */
  record Wrong(String answer, boolean isNull) implements Outcome {}

  /**
   * It threw an exception.
   *
   * @param places the student's line that it came from, if that can be told
   * @param starting whether it came from the constructor or an initializer
   * @param unsupported whether the student's own code threw UnsupportedOperationException
   */
  record Thrown(String exception, List<Place> places, boolean starting, boolean unsupported)
      implements Outcome {}

  /** It ran past a limit or reached something forbidden. */
  record Stopped(Stop.Reason reason, String what, List<Place> places, boolean starting)
      implements Outcome {
    public boolean isForbidden() {
      return reason == Stop.Reason.FORBIDDEN;
    }
  }

  /** It needs a class or a method that is missing or damaged. */
  record Unloadable(Kind kind, String what, List<Place> places) implements Outcome {

    /** What is the matter. */
    public enum Kind {
      MISSING_CLASS,
      MISSING_MEMBER,
      DAMAGED
    }
  }
}
