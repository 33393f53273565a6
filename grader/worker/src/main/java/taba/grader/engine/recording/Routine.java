package taba.grader.engine.recording;

import taba.grader.model.SourceLocation;

/**
 * A method of the student's or of the API.
 *
 * @param name what messages call it: for a lambda, the method that it is written in
 * @param place its first line
 * @param takesArguments whether it has a parameter other than its receiver
 */
public record Routine(String name, Kind kind, SourceLocation place, boolean takesArguments) {

  /** What sort of method it is. */
  public enum Kind {
    METHOD,
    CONSTRUCTOR,
    /** Made by the compiler to forward a call. */
    BRIDGE,
    /** The one method of a lambda or method reference. */
    CLOSURE,
    /** The code of a lambda, which its closure calls. */
    LAMBDA_BODY,
    FOLD_LEFT,
    FOLD_RIGHT,
    /** The API's toString. */
    PRINTING,
    /** Any other method of the API. */
    API;

    public boolean isFold() {
      return this == FOLD_LEFT || this == FOLD_RIGHT;
    }

    public boolean isApi() {
      return isFold() || this == PRINTING || this == API;
    }
  }
}
