package taba.grader.model;

import java.io.Serializable;

/**
 * A small edit of one line, with which a failing solution was shown to pass every trial.
 *
 * @param edit completes "On this line, …". It gives the answer away, so it is empty in a report
 */
public record Repair(SourceLocation place, String edit) implements Serializable {

  /** How far the search for one goes. */
  public enum Effort {
    /** For a batch: the likeliest edits, in a submission's first failing exercise. */
    BRIEF,
    /** For one submission: all edits, in every failing exercise. */
    THOROUGH
  }

  public Repair withoutEdit() {
    return new Repair(place, "");
  }
}
