package taba.grader.engine.rules;

import java.util.BitSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.recording.Routine;

/** Decides, in a replay, which applications of closures are continuations and which open a step. */
final class ContinuationClassifier {
  /** Closures made by a continuation pay for steps too, but only for this many generations. */
  private static final int PAYING_GENERATIONS = 1;

  /** What is known of one closure. */
  static final class Closure {
    @Nullable Step madeIn;
    @Nullable Application madeDuring;
    CallFrame.@Nullable Path maker;
    @Nullable CallFrame madeBy;
    int startedAt;
    int running;
    boolean applied;
    boolean resumed;

    /** Whether it has applied or made another closure, as each link of a chain does. */
    boolean goesOn;

    boolean readFromOutside;

    /** Whether a fold or a library loop has applied it. */
    boolean iterated;

    /** The library call that applied it last, and how often it has done so before. */
    @Nullable Cycle library;

    int repeats;
  }

  /** One application of a closure. */
  static final class Application {
    final Closure closure;
    final CallFrame frame;

    /** The closure that this one is the curried rest of, or else itself. */
    Closure whole;

    boolean continuation;
    boolean finished;

    /** The loop that has just come round to run this thunk, if that is how it came to run. */
    @Nullable Cycle trampoline;

    Application(Closure closure, CallFrame frame) {
      this.closure = closure;
      this.frame = frame;
      this.whole = closure;
    }
  }

  final BitSet continuations = new BitSet();
  int longestChain;

  private final @Nullable Closure[] closures;
  private final StepSegmenter clock;
  private final boolean trampolines;
  private int chain;

  ContinuationClassifier(int objects, StepSegmenter clock, boolean trampolines) {
    this.closures = new Closure[objects];
    this.clock = clock;
    this.trampolines = trampolines;
  }

  Closure get(int number) {
    Closure closure = closures[number];
    if (closure == null) {
      closure = new Closure();
      closures[number] = closure;
    }
    return closure;
  }

  void made(int number, CallFrame in) {
    CallFrame maker = in;
    while (maker.routine.kind() == Routine.Kind.CONSTRUCTOR && maker.caller != null) {
      maker = maker.caller;
    }
    Closure closure = get(number);
    closure.madeIn = clock.now();
    closure.madeBy = in;
    closure.madeDuring = in.application;
    if (in.application != null) {
      in.application.closure.goesOn = true;
    }
    closure.maker = maker.routine.kind() == Routine.Kind.METHOD ? maker.path : null;
  }

  /** A closure's fields are its own business: one that is read from outside is a node. */
  void read(int number) {
    Closure closure = get(number);
    closure.readFromOutside |= closure.madeIn != null && closure.running == 0;
  }

  /** Starts applying a closure in the new frame, which still has its caller's path. */
  void apply(int number, CallFrame frame, int routine, int event) {
    Closure closure = get(number);
    Application application = new Application(closure, frame);
    Step madeIn = closure.madeIn;
    Application maker = closure.madeDuring;
    if (frame.application != null && frame.application.closure != closure) {
      frame.application.closure.goesOn = true;
    }
    if (closure.running == 0 || closure.startedAt < frame.resumedAt) {
      if (madeIn != null && madeIn != clock.now()) {
        application.continuation = true;
        pay(application, madeIn, routine, event);
      } else if (maker != null && maker.finished) {
        application.whole = maker.whole;
        application.continuation = maker.continuation;
      }
      if (closure.madeBy != null) {
        // It runs where it was made: a helper that was handed it, such as a bind, is in no cycle.
        frame.path = closure.madeBy.running().path;
      }
    }
    if (application.continuation) {
      frame.path = resumedPath(closure, routine);
      frame.resumedAt = frame.path == null ? frame.resumedAt : event;
      continuations.set(event);
      longestChain = Math.max(longestChain, ++chain);
      closure.resumed = true;
    }
    closure.applied = true;
    closure.startedAt = event;
    application.whole.startedAt = event;
    closure.running++;
    application.whole.running++;
    frame.application = application;
  }

  /** The closures that served as ordinary functions. */
  BitSet functions() {
    return where(closure -> closure.iterated || (closure.applied && !closure.resumed));
  }

  /** The closures that only hold things: their fields are read, or they hand them out. */
  BitSet data() {
    return where(closure -> closure.readFromOutside || (closure.applied && !closure.goesOn));
  }

  private BitSet where(Predicate<Closure> test) {
    BitSet found = new BitSet();
    for (int number = 0; number < closures.length; number++) {
      Closure closure = closures[number];
      if (closure != null && test.test(closure)) {
        found.set(number);
      }
    }
    return found;
  }

  void finish(Application application) {
    application.finished = true;
    application.closure.running--;
    application.whole.running--;
    chain -= application.continuation ? 1 : 0;
  }

  private void pay(Application application, Step madeIn, int routine, int event) {
    if (application.closure.iterated) {
      return;
    }
    Cycle loop = trampolines ? clock.iterating() : null;
    if (loop != null && madeIn.index >= loop.previousTrip && !application.closure.applied) {
      // A thunk left by the trip before is just the body of this trip.
      application.trampoline = loop;
    } else if (!madeIn.spent && madeIn.generation <= PAYING_GENERATIONS) {
      Application outer = application.frame.application;
      if (loop != null && outer != null && outer.trampoline == loop) {
        loop.bounced(clock.now());
      }
      madeIn.spent = true;
      Step step = clock.open(Step.Kind.CONTINUATION, event, routine, madeIn);
      step.generation = madeIn.generation + 1;
      application.frame.opened = step;
    }
  }

  /**
   * A continuation starts a fresh path, so that a helper which they all use is no recursion. But
   * going back into the recursive method that made it is one more call of that method.
   */
  private static CallFrame.@Nullable Path resumedPath(Closure closure, int routine) {
    CallFrame.Path maker = closure.maker;
    if (maker == null || maker.cycle().trips == 0 || maker.site() == routine) {
      return null;
    }
    return new CallFrame.Path(maker.site(), maker.cycle(), maker.waiting(), null);
  }
}
