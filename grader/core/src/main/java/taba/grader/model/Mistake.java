package taba.grader.model;

import java.util.Locale;

/** The root cause of a verdict other than accepted, for counting across a batch. */
public enum Mistake {
  TOO_MANY_CALLS("too many calls"),
  SECOND_TRAVERSAL("a second traversal"),
  INTERMEDIATE_STRUCTURE("an intermediate structure"),
  ACCUMULATOR("an accumulator"),
  LOOP("a loop"),
  NEW_NODES("new nodes"),
  MUTATION("writes to its input"),
  OTHER_STYLE("not the required style"),
  PRINTS_LIST("prints a whole list"),
  WRONG_ANSWER("a wrong answer"),
  NULL_ANSWER("returns null"),
  EXCEPTION("throws an exception"),
  IDENTITY_COMPARISON("compares elements with =="),
  LEFTOVER_STATE("state left over from an earlier call"),
  STEP_LIMIT("does not finish"),
  DEPTH_LIMIT("runaway recursion"),
  MEMORY_LIMIT("out of memory"),
  TIME_LIMIT("out of time"),
  FORBIDDEN_API("uses something forbidden"),
  UNREADABLE("the submission cannot be read"),
  COMPILE_ERROR("does not compile"),
  CANNOT_LOAD("a class cannot be loaded"),
  NO_CONSTRUCTOR("no constructor without arguments"),
  NOT_IMPLEMENTED("the interface is not implemented");

  private final String description;

  Mistake(String description) {
    this.description = description;
  }

  /** The name used in reports. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A few words for an instructor. */
  public String description() {
    return description;
  }
}
