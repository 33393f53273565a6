package taba.grader.engine.recording;

import taba.grader.model.SourceLocation;

/** A point in a routine that carries a probe. */
public record ProbeSite(Routine routine, int line, Use use) {

  /** What happens at a site. */
  public enum Use {
    /** The routine is entered. This site's number is also the routine's. */
    ENTRY,
    CALL,
    /** A call after which the routine only hands on the result. */
    TAIL_CALL,
    LOOP,
    /** Two references are compared with == or !=. */
    IDENTITY_TEST
  }

  public SourceLocation place() {
    return new SourceLocation(routine.place().file(), line);
  }
}
