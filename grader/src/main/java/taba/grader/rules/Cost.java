package taba.grader.rules;

import java.util.Optional;
import taba.grader.recording.Recording;

/**
 * Everything that the rules ask about one run.
 *
 * @param budget the calls allowed on its input
 * @param complete false if the run was too long to record whole, so that its figures are minimums
 * @param waitingCalls the calls, outside the API's folds, that are not tail calls
 * @param continuations whether a chain of continuations is applied
 */
public record Cost(
    long budget,
    boolean complete,
    Calls calls,
    Optional<SecondTraversal> traversal,
    Optional<Structure> structure,
    Accumulation accumulation,
    int waitingCalls,
    boolean continuations) {

  /** Calls beyond this multiple of the budget need no larger input to prove their point. */
  private static final int FAR = 4;

  public static Cost of(Recording recording, long budget) {
    Timeline timeline = Timeline.lenient(recording);
    int waiting = 0;
    boolean bounces = false;
    for (Step step : timeline.steps()) {
      waiting += step.tail || recording.routine(step.routine).kind().isApi() ? 0 : 1;
      bounces |= step.kind == Step.Kind.BOUNCE;
    }
    return new Cost(
        budget,
        recording.complete(),
        Calls.of(timeline),
        SecondTraversal.of(timeline),
        Structure.largest(timeline),
        Accumulation.of(timeline),
        waiting,
        bounces || timeline.chain() > Rules.SPARE_CELLS);
  }

  public long excess() {
    return calls.total() - budget;
  }

  /** Whether the calls are so many that they must grow faster than the budget. */
  public boolean isFarOverBudget() {
    return calls.total() > FAR * (budget + Rules.SPARE_CELLS * 2L);
  }
}
