package taba.grader.engine.rules;

import org.jspecify.annotations.Nullable;

/** The stretch of a run from one call, return or continuation to the next. */
public final class Step {
  /** What starts a step. */
  public enum Trigger {
    START,
    /** A routine on the call path is entered again. */
    RECURSION,
    /** A loop goes round, or the JDK applies the same closure once more. */
    ITERATION,
    /** A step does more than it may, as an unrolled loop does. */
    UNROLLED,
    RETURN,
    CONTINUATION,
    /** A continuation returns, and work goes on in the one that applied it. */
    RESUMPTION,
    /** A trampoline goes round only to apply a continuation. */
    TRAMPOLINE
  }

  Trigger trigger;
  final int index;
  final int event;
  final int routine;
  final @Nullable Step origin;

  /** Whether the caller has nothing left to do after this call. */
  boolean tail = true;

  /** How many continuations lie between this step and the call or return that they go back to. */
  int generation;

  /** Whether a closure made in this step has opened a step. Only one of them may. */
  boolean continued;

  int nodesPassed;
  int freeTripsUsed;

  /** Whether this is a trip of a short loop, made when the step before had no free trip left. */
  boolean overflow;

  /** For a trip, the event at which its cycle first went round. */
  int cycleStart;

  Step(Trigger trigger, int index, int event, int routine, @Nullable Step origin) {
    this.trigger = trigger;
    this.index = index;
    this.event = event;
    this.routine = routine;
    this.origin = origin;
  }

  public Trigger trigger() {
    return trigger;
  }

  /** Its place among the steps of the run. */
  public int index() {
    return index;
  }

  /** The first event that belongs to it. */
  public int event() {
    return event;
  }

  /** For a return, the call that it ends; for a continuation, the step that made the closure. */
  public @Nullable Step origin() {
    return origin;
  }

  public boolean isTail() {
    return tail;
  }

  public boolean isCall() {
    return trigger == Trigger.RECURSION
        || trigger == Trigger.ITERATION
        || trigger == Trigger.UNROLLED;
  }

  /** The call that this return or continuation goes back to; for a call, itself. */
  Step root() {
    Step root = this;
    while (root.origin != null) {
      root = root.origin;
    }
    return root;
  }
}
