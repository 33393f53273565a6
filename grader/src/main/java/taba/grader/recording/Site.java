package taba.grader.recording;

import taba.grader.model.Place;

/** A point in a routine that carries a probe. */
public record Site(Routine routine, int line, Use use) {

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

  public Place place() {
    return new Place(routine.place().file(), line);
  }
}
