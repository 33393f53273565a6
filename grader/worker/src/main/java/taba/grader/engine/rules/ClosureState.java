package taba.grader.engine.rules;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What is known of one closure so far in a run. */
final class ClosureState {
  private static final int[] NO_METHODS = {};

  /** Its number among the objects of the run. */
  final int number;

  /** The step in which it was made; null if it is older than the run. */
  @Nullable Step madeIn;

  @Nullable CallFrame madeBy;
  @Nullable ClosureApplication madeDuring;

  /** The call of the method that made it; null if a lambda made it. */
  @Nullable CallPath maker;

  /** The call of the method in which it is written, however deep in other lambdas. */
  @Nullable CallPath home;

  /** The step in which that method made the outermost of those lambdas. */
  int homeStep;

  /** The event of its latest application. */
  int startedAt;

  /** How many applications of it are under way. */
  int running;

  boolean servedAsContinuation;

  /** Whether a fold or a library loop has applied it. */
  boolean iterated;

  /** The library call that applied it last, and how often it has done so before. */
  @Nullable Cycle library;

  int repeats;

  /** Whether it has made a closure, or applied one from another step. */
  boolean usesClosures;

  /** Whether it applies an older closure that it holds, as each link of a continuation does. */
  boolean handsOn;

  /** Whether one of its methods was run again after it had finished. */
  boolean reapplied;

  /** Whether an application of it advanced an input or made part of the result. */
  boolean madeProgress;

  boolean readFromOutside;

  private int[] methodsRun = NO_METHODS;

  ClosureState(int number) {
    this.number = number;
  }

  boolean wasApplied() {
    return methodsRun.length > 0;
  }

  boolean hasRun(int method) {
    for (int run : methodsRun) {
      if (run == method) {
        return true;
      }
    }
    return false;
  }

  void noteRun(int method) {
    if (hasRun(method)) {
      reapplied |= running == 0;
    } else {
      methodsRun = Arrays.copyOf(methodsRun, methodsRun.length + 1);
      methodsRun[methodsRun.length - 1] = method;
    }
  }

  boolean isOlderThan(ClosureState other) {
    return madeIn != null && other.madeIn != null && madeIn.index < other.madeIn.index;
  }

  /** Whether it served as an ordinary function, and not as a continuation. */
  boolean isFunction() {
    return iterated || (wasApplied() && !servedAsContinuation);
  }

  /** Whether it only holds things, as the node of a list or the cell of an array does. */
  boolean isData() {
    boolean lookedUp = reapplied && !madeProgress;
    return readFromOutside || (wasApplied() && (!usesClosures || !handsOn || lookedUp));
  }
}
