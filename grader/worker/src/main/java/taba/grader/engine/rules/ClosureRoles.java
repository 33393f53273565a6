package taba.grader.engine.rules;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.recording.HeapRecord;

/**
 * Tells the closures that are links of a continuation from those that only hold data. A link
 * applies an older closure that it holds, as {@code r -> k.apply(cons(v, r))} does. A closure is
 * data if it does not, as with {@code () -> v}; if other code reads its fields; or if it is applied
 * again and again without advancing an input or adding to the result, as {@code i -> i == k ? v :
 * old.apply(i)} is.
 *
 * <p>Each set below holds the numbers of the closures of which one fact has been seen.
 */
final class ClosureRoles {
  private static final int MAX_CLOSURES_IN_A_LINK = 4;

  private final BitSet applied = new BitSet();
  private final BitSet appliedAsContinuation = new BitSet();
  private final BitSet appliedByLibraryLoop = new BitSet();
  private final BitSet appliedAgain = new BitSet();
  private final BitSet readByOthers = new BitSet();
  private final BitSet madeProgress = new BitSet();

  /** Those that have made a closure, or applied one from another step. */
  private final BitSet usesClosures = new BitSet();

  /** Those that apply an older closure that they hold. */
  private final BitSet handsOn = new BitSet();

  private final ObjectLinks links;

  ClosureRoles(HeapRecord heap) {
    this.links = new ObjectLinks(heap);
  }

  /** The closures that served as ordinary functions, and not as continuations. */
  BitSet functions() {
    BitSet functions = (BitSet) applied.clone();
    functions.andNot(appliedAsContinuation);
    functions.or(appliedByLibraryLoop);
    return functions;
  }

  /** The closures that only hold things, as the node of a list or the slot of an array does. */
  BitSet data() {
    BitSet data = (BitSet) readByOthers.clone();
    applied.stream().filter(closure -> !isLink(closure)).forEach(data::set);
    return data;
  }

  private boolean isLink(int closure) {
    return usesClosures.get(closure)
        && handsOn.get(closure)
        && (madeProgress.get(closure) || !appliedAgain.get(closure));
  }

  /** A fold or a loop in the JDK applies the closure. */
  void iterated(ClosureState closure) {
    appliedByLibraryLoop.set(closure.number);
  }

  boolean isIterated(ClosureState closure) {
    return appliedByLibraryLoop.get(closure.number);
  }

  void madeAClosure(ClosureState maker) {
    usesClosures.set(maker.number);
  }

  void fieldRead(ClosureState closure) {
    if (closure.creation != null && closure.running == 0) {
      readByOthers.set(closure.number);
    }
  }

  /**
   * An application is about to start.
   *
   * @param chained whether another closure with the same code is being applied
   */
  void starting(ClosureApplication application, int method, boolean chained) {
    ClosureState closure = application.closure;
    boolean again = closure.methodsRun.contains(method);
    applied.set(closure.number);
    note(appliedAsContinuation, closure, application.continuation);
    note(appliedAgain, closure, again && closure.running == 0);
    if (application.outer != null) {
      ClosureState outer = application.outer.closure;
      boolean nextLink = chained && closure.number < outer.number;
      boolean older = closure.creation != null && closure.madeIn() < outer.madeIn();
      note(usesClosures, outer, nextLink || outer.madeIn() != closure.madeIn());
      // An old function that every closure shares is not the next link of any of them.
      if (nextLink || (older && (chained || !again))) {
        markHandingOn(application.outer, closure, MAX_CLOSURES_IN_A_LINK);
      }
    }
  }

  /** An application has ended. It made progress if it advanced an input or added to the result. */
  void finished(ClosureApplication application, boolean progress) {
    ClosureState closure = application.closure;
    note(madeProgress, closure, progress);
    if (application.outer != null && application.outer.closure != closure) {
      // Several closures can make up one link, so what an inner one does counts for the outer.
      note(usesClosures, application.outer.closure, progress || usesClosures.get(closure.number));
    }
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
        closure.madeDuring() != application.outer
            && markHandingOn(closure.madeDuring(), next, levels - 1);
    boolean holds = outer || maker || links.holds(closure.number, next.number);
    note(handsOn, closure, holds);
    return holds;
  }

  private static void note(BitSet fact, ClosureState closure, boolean seen) {
    if (seen) {
      fact.set(closure.number);
    }
  }
}
