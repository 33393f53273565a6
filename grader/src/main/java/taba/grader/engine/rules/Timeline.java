package taba.grader.engine.rules;

import java.util.BitSet;
import java.util.List;
import taba.grader.engine.recording.Recording;

/**
 * A run cut into steps.
 *
 * @param chain the most continuations that were running at once
 * @param continuations the ENTER events at which a continuation is applied
 * @param functions the closures that served as ordinary functions, not as continuations
 * @param data the objects that could be closures but only held things, as data does
 */
public record Timeline(
    Recording recording,
    List<Step> steps,
    int chain,
    BitSet continuations,
    BitSet functions,
    BitSet data) {

  /** A later pass sees closures in longer steps, and so may find other short cycles. */
  private static final int MAX_PASSES = 3;

  /** Every trip round a cycle counts, as in the article. */
  public static Timeline exact(Recording recording) {
    return new TimelineBuilder(recording, new BitSet(), false).run();
  }

  /** Cycles that end within a few trips are straight-line code, and trampolines bounce free. */
  public static Timeline lenient(Recording recording) {
    BitSet ignored = new BitSet();
    for (int pass = 1; ; pass++) {
      TimelineBuilder replay = new TimelineBuilder(recording, ignored, true);
      Timeline timeline = replay.run();
      BitSet found = replay.tripsOfShortCycles();
      if (found.equals(ignored) || pass == MAX_PASSES) {
        return timeline;
      }
      ignored = found;
    }
  }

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
}
