package taba.grader.engine.rules;

import org.jspecify.annotations.Nullable;

/** One application of a closure. */
final class ClosureApplication {
  final ClosureState closure;
  final CallFrame frame;
  final int event;

  /** The application within which this one runs. */
  final @Nullable ClosureApplication outer;

  /** The closure that this one is the curried rest of, or else itself. */
  final ClosureState whole;

  final boolean continuation;

  /** How many continuations are running, counting this one. */
  final int chain;

  /** The loop that has just come round to run this thunk, if that is how it came to run. */
  final @Nullable Cycle trampoline;

  ClosureApplication(
      ClosureState closure,
      CallFrame frame,
      int event,
      ClosureState whole,
      boolean continuation,
      @Nullable Cycle trampoline) {
    this.closure = closure;
    this.frame = frame;
    this.event = event;
    this.outer = frame.application;
    this.whole = whole;
    this.continuation = continuation;
    this.chain = (outer == null ? 0 : outer.chain) + (continuation ? 1 : 0);
    this.trampoline = trampoline;
  }
}
