package taba.grader.engine.rules;

import java.util.Optional;
import taba.grader.engine.recording.Recording;

/**
 * Everything that the rules ask about one run.
 *
 * @param budget the calls allowed on its input
 * @param complete false if the run was too long to record whole, so that its figures are minimums
 * @param waitingCalls the calls, outside the API's folds, that are not tail calls
 * @param continuations whether a chain of continuations is applied
 */
public record RunCost(
    long budget,
    boolean complete,
    CallCounts calls,
    Optional<SecondTraversal> traversal,
    Optional<IntermediateStructure> structure,
    Accumulation accumulation,
    int waitingCalls,
    boolean continuations) {

  /** Calls beyond this multiple of the budget need no larger input to prove their point. */
  private static final int FAR = 4;

  public static RunCost of(Recording recording, long budget) {
    Timeline timeline = Timeline.lenient(recording);
    int waiting = 0;
    boolean bounces = false;
    for (Step step : timeline.steps()) {
      waiting += step.tail || recording.routine(step.routine).kind().isApi() ? 0 : 1;
      bounces |= step.kind == Step.Kind.BOUNCE;
    }
    return new RunCost(
        budget,
        recording.complete(),
        CallCounts.of(timeline),
        SecondTraversal.of(timeline),
        IntermediateStructure.largest(timeline),
        Accumulation.of(timeline),
        waiting,
        bounces || timeline.chain() > RuleChecker.SPARE_CELLS);
  }

  public long excess() {
    return calls.total() - budget;
  }

  /** Whether the calls are so many that they must grow faster than the budget. */
  public boolean isFarOverBudget() {
    return calls.total() > FAR * (budget + RuleChecker.SPARE_CELLS * 2L);
  }
}
