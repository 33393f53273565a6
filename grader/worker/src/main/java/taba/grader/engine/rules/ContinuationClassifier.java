package taba.grader.engine.rules;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.recording.Routine;
import taba.grader.engine.rules.ClosureState.Creation;

/**
 * Decides which applications of closures are continuations, and which of those open a step. An
 * application is a continuation if its closure was made in an earlier step. Of the closures that
 * one step made, only the first to be applied opens a step, so each call pays for one continuation
 * as it does for one return.
 *
 * <pre>{@code
 * int count(ConsList<?> vs, IntUnaryOperator k) {
 *   if (vs.isEmpty()) return k.applyAsInt(0);
 *   IntUnaryOperator next = n -> k.applyAsInt(n + 1);
 *   return count(vs.tail(), next);
 * }
 * }</pre>
 *
 * For {@code count([a, b], n -> n)}, in {@link Timeline#exact}, less the advances and the exits:
 *
 * <pre>
 * event                step  what this class makes of it
 * MADE k0, ENTER count  0
 * MADE k1               0
 * ENTER count, MADE k2  1
 * ENTER count           2
 * ENTER k2              3    a continuation from step 1, which opens this step
 * ENTER k1              4    a continuation from step 0, which opens this step
 * ENTER k0              4    a continuation, but step 0 has had its one
 * </pre>
 *
 * The longest chain is three.
 */
final class ContinuationClassifier {
  private final BitSet continuations = new BitSet();
  private final StepSegmenter steps;
  private final ClosureRoles roles;
  private final boolean trampolines;
  private int longestChain;

  /** With {@code trampolines}, a loop trip that only runs a continuation is not a call. */
  ContinuationClassifier(StepSegmenter steps, ClosureRoles roles, boolean trampolines) {
    this.steps = steps;
    this.roles = roles;
    this.trampolines = trampolines;
  }

  /** The ENTER events at which a continuation is applied. */
  BitSet continuations() {
    return continuations;
  }

  /** The most continuations that were running at once. */
  int longestChain() {
    return longestChain;
  }

  void made(ClosureState closure, CallFrame in) {
    CallFrame maker = in;
    while (maker.routine.kind() == Routine.Kind.CONSTRUCTOR && maker.caller != null) {
      maker = maker.caller;
    }
    if (in.application != null) {
      roles.madeAClosure(in.application.closure);
    }
    Step step = steps.current();
    CallPath call = maker.routine.kind() == Routine.Kind.METHOD ? maker.path : null;
    ClosureState enclosing = maker.ownClosure();
    Creation outer = enclosing == null ? null : enclosing.creation;
    closure.creation =
        outer != null
            ? new Creation(step, in, call, outer.enclosingCall(), outer.enclosingStep())
            : new Creation(step, in, call, enclosing == null ? call : null, step.index);
  }

  /**
   * Starts applying a closure in a new frame, which still has its caller's path.
   *
   * @param chained whether another closure with the same code is being applied
   */
  void apply(ClosureState closure, CallFrame frame, int method, int event, boolean chained) {
    ClosureApplication application = classify(closure, frame, method, event);
    roles.starting(application, method, chained);
    if (application.continuation) {
      frame.path = resumedPath(closure.creation, method);
      frame.resumedAt = frame.path == null ? frame.resumedAt : event;
      continuations.set(event);
      longestChain = Math.max(longestChain, application.chain);
    }
    if (!closure.methodsRun.contains(method)) {
      closure.methodsRun.add(method);
    }
    closure.startedAt = event;
    application.whole.startedAt = event;
    closure.running++;
    application.whole.running++;
    frame.application = application;
  }

  void finish(ClosureApplication application) {
    application.closure.running--;
    application.whole.running--;
  }

  private ClosureApplication classify(
      ClosureState closure, CallFrame frame, int method, int event) {
    Creation creation = closure.creation;
    boolean callsItself = closure.running > 0 && closure.startedAt >= frame.resumedAt;
    if (creation == null || callsItself) {
      return new ClosureApplication(closure, frame, event, closure, false, null);
    }
    // It runs on the path where it was made, so a helper such as bind is not part of a cycle.
    frame.path = creation.frame().running().path;
    if (creation.step() == steps.current()) {
      // What a closure has just returned is the rest of it, as in a -> b -> k.apply(a + b).
      ClosureApplication first = closure.madeDuring();
      return first != null && first.frame.exited
          ? new ClosureApplication(closure, frame, event, first.whole, first.continuation, null)
          : new ClosureApplication(closure, frame, event, closure, false, null);
    }
    Cycle loop = trampolines ? steps.iterating() : null;
    boolean inThunk =
        loop != null && frame.application != null && frame.application.trampoline == loop;
    // A thunk left by the trip before is just the body of this trip.
    boolean thunk =
        loop != null
            && !roles.isIterated(closure)
            && closure.madeIn() >= loop.previousTrip
            && closure.methodsRun.isEmpty()
            && !(inThunk && frame.routine.takesArguments());
    if (!thunk && !roles.isIterated(closure)) {
      frame.opened = steps.continueFrom(creation.step(), event, method, inThunk);
    }
    return new ClosureApplication(closure, frame, event, closure, true, thunk ? loop : null);
  }

  /**
   * A continuation starts a fresh path, so that a helper which they all use is no recursion. But
   * going back into the recursive method that made it is one more call of that method.
   */
  private static @Nullable CallPath resumedPath(@Nullable Creation creation, int method) {
    CallPath maker = creation == null ? null : creation.maker();
    if (maker == null || maker.cycle().trips == 0 || maker.site() == method) {
      return null;
    }
    return new CallPath(maker.site(), maker.cycle(), maker.waiting(), null);
  }
}
