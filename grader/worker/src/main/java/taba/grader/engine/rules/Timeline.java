package taba.grader.engine.rules;

import java.util.BitSet;
import java.util.List;
import taba.grader.engine.recording.Recording;

/**
 * A run cut into steps.
 *
 * @param excessWork the calls that open no step: too much work in one, or a chain applied again
 * @param chain the most continuations that were running at once
 * @param continuations the ENTER events at which a continuation is applied
 * @param functions the closures that served as ordinary functions, not as continuations
 * @param data the objects that could be closures but only held things, as data does
 */
public record Timeline(
    Recording recording,
    List<Step> steps,
    List<Step> excessWork,
    int chain,
    BitSet continuations,
    BitSet functions,
    BitSet data) {

  /** A later pass sees closures in longer steps, and so may find other short cycles. */
  private static final int MAX_PASSES = 3;

  /** The timeline for traces: every trip round a cycle counts, as in the article. */
  public static Timeline exact(Recording recording) {
    return new TimelineBuilder(recording, new BitSet(), false).build();
  }

  /** The timeline for verdicts: a step has some free trips, and so has a trampoline's way back. */
  public static Timeline lenient(Recording recording) {
    // Only at its end is a cycle known to be short, so each pass uses what the one before found.
    BitSet shortTrips = new BitSet();
    for (int pass = 1; ; pass++) {
      TimelineBuilder builder = new TimelineBuilder(recording, shortTrips, true);
      Timeline timeline = builder.build();
      BitSet found = builder.tripsOfShortCycles();
      if (found.equals(shortTrips) || pass == MAX_PASSES) {
        return timeline;
      }
      shortTrips = found;
    }
  }

  /** The number of steps that a call opens. */
  public int calls() {
    int calls = 0;
    for (Step step : steps) {
      calls += step.isCall() ? 1 : 0;
    }
    return calls;
  }

  /** The event after a step's last. */
  public int end(Step step) {
    int next = step.index + 1;
    return next < steps.size() ? steps.get(next).event : recording.events().size();
  }

  /** The index of the step that was current when this many events had happened. */
  int stepAt(int time) {
    int low = 0;
    int high = steps.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (steps.get(middle).event < time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
