package taba.grader.engine.rules;

import org.jspecify.annotations.Nullable;
import taba.grader.engine.recording.Routine;

/** A running routine, as {@link TimelineBuilder} sees it. */
final class CallFrame {
  final @Nullable CallFrame caller;
  final Routine routine;

  /** How many routines have work left to do once this one returns. */
  final int waiting;

  /** The routines that it would be recursion to enter. */
  @Nullable CallPath path;

  @Nullable CallPath loops;

  /** The methods of the closures that are being applied. */
  @Nullable CallPath closureMethods;

  /**
   * The event at which a continuation last resumed a recursion. In continuation-passing style
   * nothing returns, so closures started before then are done with, although they are on the stack.
   */
  int resumedAt;

  /** The step that entering this frame opened, if it opened one. */
  @Nullable Step opened;

  /** The innermost application of a closure that this frame is, or is inside. */
  @Nullable ClosureApplication application;

  /** The library call under way, which may be a loop over the closures that it was given. */
  @Nullable Cycle library;

  int librarySite;

  /** Whether a closure entered this method after the call that made the closure had returned. */
  boolean deferred;

  boolean exited;

  CallFrame(@Nullable CallFrame caller, Routine routine, int waiting) {
    this.caller = caller;
    this.routine = routine;
    this.waiting = waiting;
    if (caller != null) {
      this.resumedAt = caller.resumedAt;
      this.path = caller.path;
      this.application = caller.application;
      this.closureMethods = caller.closureMethods;
    }
  }

  /** This frame or, once it has been left, the nearest of its callers that is still running. */
  CallFrame running() {
    CallFrame running = this;
    while (running.exited && running.caller != null) {
      running = running.caller;
    }
    return running;
  }

  /** The closure whose own code this frame runs; null in a method that a closure merely calls. */
  @Nullable ClosureState ownClosure() {
    boolean own =
        application != null
            && (application.frame == this
                || (application.frame == caller && routine.kind() == Routine.Kind.LAMBDA_BODY));
    return own && application != null ? application.closure : null;
  }
}
