package taba.grader.engine.rules;

import java.util.BitSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.recording.HeapRecord;
import taba.grader.engine.recording.Routine;

/** Decides which applications of closures are continuations, and which of those open a step. */
final class ContinuationClassifier {
  /** A closure made by a continuation may open a step, but not one made by that closure in turn. */
  private static final int MAX_GENERATION = 1;

  private static final int MAX_CLOSURES_IN_A_LINK = 4;

  private final BitSet continuations = new BitSet();
  private final @Nullable ClosureState[] closures;
  private final ObjectLinks links;
  private final StepSegmenter steps;
  private final boolean trampolines;
  private int chain;
  private int longestChain;

  ContinuationClassifier(HeapRecord heap, StepSegmenter steps, boolean trampolines) {
    this.closures = new ClosureState[heap.count()];
    this.links = new ObjectLinks(heap);
    this.steps = steps;
    this.trampolines = trampolines;
  }

  ClosureState get(int number) {
    ClosureState closure = closures[number];
    if (closure == null) {
      closure = new ClosureState(number);
      closures[number] = closure;
    }
    return closure;
  }

  /** The ENTER events at which a continuation is applied. */
  BitSet continuations() {
    return continuations;
  }

  /** The most continuations that were running at once. */
  int longestChain() {
    return longestChain;
  }

  /** The numbers of the closures that pass the test. */
  BitSet select(Predicate<ClosureState> test) {
    BitSet found = new BitSet();
    for (int number = 0; number < closures.length; number++) {
      ClosureState closure = closures[number];
      if (closure != null && test.test(closure)) {
        found.set(number);
      }
    }
    return found;
  }

  void made(int number, CallFrame in) {
    CallFrame maker = in;
    while (maker.routine.kind() == Routine.Kind.CONSTRUCTOR && maker.caller != null) {
      maker = maker.caller;
    }
    ClosureState closure = get(number);
    closure.madeIn = steps.current();
    closure.madeBy = in;
    closure.madeDuring = in.application;
    if (in.application != null) {
      in.application.closure.usesClosures = true;
    }
    closure.maker = maker.routine.kind() == Routine.Kind.METHOD ? maker.path : null;
    ClosureState enclosing = maker.ownClosure();
    closure.home = enclosing == null ? closure.maker : enclosing.home;
    closure.homeStep = enclosing == null ? steps.current().index : enclosing.homeStep;
  }

  /** A field of the closure is read. If its own code is not running, it is being used as data. */
  void read(int number) {
    ClosureState closure = get(number);
    closure.readFromOutside |= closure.madeIn != null && closure.running == 0;
  }

  /**
   * Starts applying a closure in a new frame, which still has its caller's path.
   *
   * @param chained whether another closure with the same code is being applied
   */
  void apply(ClosureState closure, CallFrame frame, int method, int event, boolean chained) {
    ClosureApplication application = new ClosureApplication(closure, frame, event);
    if (application.outer != null) {
      ClosureState outer = application.outer.closure;
      boolean nextLink = chained && closure.number < outer.number;
      outer.usesClosures |= nextLink || outer.madeIn != closure.madeIn;
      // An old function that every closure shares is not the next link of any of them.
      if (nextLink || (closure.isOlderThan(outer) && (chained || !closure.hasRun(method)))) {
        markHandingOn(application.outer, closure, MAX_CLOSURES_IN_A_LINK);
      }
    }
    if (closure.running == 0 || closure.startedAt < frame.resumedAt) {
      classify(application, method);
    }
    if (application.continuation) {
      frame.path = resumedPath(closure, method);
      frame.resumedAt = frame.path == null ? frame.resumedAt : event;
      continuations.set(event);
      longestChain = Math.max(longestChain, ++chain);
      closure.servedAsContinuation = true;
    }
    closure.noteRun(method);
    closure.startedAt = event;
    application.whole.startedAt = event;
    closure.running++;
    application.whole.running++;
    frame.application = application;
  }

  /** Ends an application, which may have advanced an input or made part of the result. */
  void finish(ClosureApplication application, boolean madeProgress) {
    ClosureState closure = application.closure;
    closure.madeProgress |= madeProgress;
    if (application.outer != null && application.outer.closure != closure) {
      // Several closures can make up one link, so what an inner one does counts for the outer.
      ClosureState outer = application.outer.closure;

      outer.usesClosures |= closure.usesClosures || madeProgress;
    }

    application.finished = true;
    closure.running--;
    application.whole.running--;
    chain -= application.continuation ? 1 : 0;
  }

  /**
   * Marks the closures that hand on to the next one. A link can be several closures, each running
   * within the one before or made by it. It counts only if one of them holds the next link.
   *
   * @return whether this application's closure, or one that led to it, holds the next
   */
  private boolean markHandingOn(
      @Nullable ClosureApplication application, ClosureState next, int levels) {
    if (application == null || levels == 0 || application.closure.number <= next.number) {
      return false;
    }
    ClosureState closure = application.closure;
    boolean outer = markHandingOn(application.outer, next, levels - 1);
    boolean maker =
        closure.madeDuring != application.outer
            && markHandingOn(closure.madeDuring, next, levels - 1);
    boolean handsOn = outer || maker || links.holds(closure.number, next.number);
    closure.handsOn |= handsOn;
    return handsOn;
  }

  private void classify(ClosureApplication application, int method) {
    ClosureState closure = application.closure;
    ClosureApplication maker = closure.madeDuring;
    if (closure.madeIn != null && closure.madeIn != steps.current()) {
      application.continuation = true;
      if (!closure.iterated) {
        openStep(application, closure.madeIn, method);
      }
    } else if (maker != null && maker.finished) {
      application.whole = maker.whole;
      application.continuation = maker.continuation;
    }
    if (closure.madeBy != null) {
      // It runs on the path where it was made, so a helper such as bind is not part of a cycle.
      application.frame.path = closure.madeBy.running().path;
    }
  }

  /** Each call or return lets one of the closures that it made open one step. */
  private void openStep(ClosureApplication application, Step madeIn, int method) {
    Cycle loop = trampolines ? steps.iterating() : null;
    boolean inThunk =
        loop != null && application.outer != null && application.outer.trampoline == loop;
    boolean givenAValue = inThunk && application.frame.routine.takesArguments();
    if (loop != null
        && madeIn.index >= loop.previousTrip
        && !application.closure.wasApplied()
        && !givenAValue) {
      // A thunk left by the trip before is just the body of this trip.
      application.trampoline = loop;
    } else if (!madeIn.continued && madeIn.generation <= MAX_GENERATION) {
      if (loop != null && inThunk) {
        loop.bounced(steps.current());
        // A trip that is free must not earn a continuation of its own.
        steps.current().continued = true;
      }
      madeIn.continued = true;
      Step step = steps.open(Step.Trigger.CONTINUATION, application.event, method, madeIn);
      step.generation = madeIn.generation + 1;
      application.frame.opened = step;
    }
  }

  /**
   * A continuation starts a fresh path, so that a helper which they all use is no recursion. But
   * going back into the recursive method that made it is one more call of that method.
   */
  private static @Nullable CallPath resumedPath(ClosureState closure, int method) {
    CallPath maker = closure.maker;
    if (maker == null || maker.cycle().trips == 0 || maker.site() == method) {
      return null;
    }
    return new CallPath(maker.site(), maker.cycle(), maker.waiting(), null);
  }
}
