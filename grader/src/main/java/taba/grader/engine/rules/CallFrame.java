package taba.grader.engine.rules;

import org.jspecify.annotations.Nullable;
import taba.grader.engine.recording.Routine;

/** A running routine, in a replay. */
final class CallFrame {

  /**
   * A call path or a nest of loops, innermost first.
   *
   * @param waiting how many routines still had work to do when this one was entered
   */
  record Path(int site, Cycle cycle, int waiting, @Nullable Path outer) {
    static @Nullable Path find(@Nullable Path path, int site) {
      Path found = path;
      while (found != null && found.site != site) {
        found = found.outer;
      }
      return found;
    }
  }

  final @Nullable CallFrame caller;
  final Routine routine;
  final int waiting;

  /** The routines that it would be recursion to enter. */
  @Nullable Path path;

  @Nullable Path loops;

  /**
   * The event at which a continuation last resumed a recursion. In continuation-passing style
   * nothing returns, so closures started before then are done with, although they are on the stack.
   */
  int resumedAt;

  /** The step that entering this frame opened, if it opened one. */
  @Nullable Step opened;

  /** The innermost application of a closure that this frame is, or is inside. */
  ContinuationClassifier.@Nullable Application application;

  /** The library call under way, which may be a loop over the closures that it was given. */
  @Nullable Cycle library;

  int librarySite;

  boolean exited;

  CallFrame(@Nullable CallFrame caller, Routine routine, int waiting) {
    this.caller = caller;
    this.routine = routine;
    this.waiting = waiting;
    this.resumedAt = caller == null ? 0 : caller.resumedAt;
  }

  /** This frame or, once it has been left, the nearest of its callers that is still running. */
  CallFrame running() {
    CallFrame running = this;
    while (running.exited && running.caller != null) {
      running = running.caller;
    }
    return running;
  }
}
