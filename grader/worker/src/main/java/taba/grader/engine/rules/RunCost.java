package taba.grader.engine.rules;

import java.util.Optional;
import java.util.Set;
import taba.grader.engine.recording.Recording;
import taba.spi.Rule;

/**
 * The measures of one run that the rules ask about.
 *
 * @param budget the calls allowed on its input
 * @param starts how often each loop or recursion is started
 * @param waysBack for each of them, its returns and continuations that advance an input
 * @param loops the trips of loops, where the exercise forbids them
 * @param recurs whether it makes a recursive call, where the exercise forbids loops
 * @param newNodes the nodes made, where the exercise forbids that
 * @param writes the writes to the input
 * @param waitingCalls the calls, outside the API's folds, that are not tail calls
 * @param stepsBack the returns and continuations that advance an input
 * @param continuations whether a chain of continuations is applied
 */
public record RunCost(
    long budget,
    CallCounts calls,
    CallCounts starts,
    CallCounts waysBack,
    Optional<SecondTraversal> traversal,
    Optional<IntermediateStructure> structure,
    Accumulation accumulation,
    Occurrences loops,
    boolean recurs,
    Occurrences newNodes,
    Occurrences writes,
    int waitingCalls,
    int stepsBack,
    boolean continuations) {

  /** A solution that makes this many times its budget is not run on larger inputs. */
  private static final int FAR = 4;

  /** The recording must be of the whole run. */
  public static RunCost of(Recording recording, long budget, Set<Rule> rules) {
    if (!recording.complete()) {
      throw new IllegalArgumentException("A part of a run has no cost");
    }
    Timeline timeline = Timeline.lenient(recording);
    int waiting = 0;
    int stepsBack = 0;
    boolean trampoline = false;
    Step[] steps = timeline.steps().toArray(Step[]::new);
    int[] backTo = new int[steps.length];
    for (Step step : steps) {
      waiting += step.tail || recording.routine(step.routine).kind().isApi() ? 0 : 1;
      if (step.origin != null && step.nodesPassed > 0) {
        stepsBack++;
        backTo[step.root().index]++;
      }
      trampoline |= step.trigger == Step.Trigger.TRAMPOLINE;
    }
    Timeline exact = rules.contains(Rule.LOOPS) ? Timeline.exact(recording) : null;
    return new RunCost(
        budget,
        CallCounts.of(timeline, steps),
        CallCounts.summing(recording, steps, step -> step.cycleStart == step.event ? 1 : 0),
        CallCounts.summing(recording, steps, step -> backTo[step.index]),
        SecondTraversal.of(timeline, steps),
        IntermediateStructure.of(timeline),
        Accumulation.of(timeline),
        exact == null ? Occurrences.NEVER : Occurrences.ofLoops(exact),
        exact != null
            && exact.steps().stream().anyMatch(step -> step.trigger == Step.Trigger.RECURSION),
        Occurrences.of(recording.effects().newNodes(), recording),
        Occurrences.of(recording.effects().writes(), recording),
        waiting,
        stepsBack,
        trampoline || timeline.chain() > Slack.MIN);
  }

  /**
   * Whether the run has the shape of a solution: its way back walks an input, or two cursors do.
   */
  public boolean usesTechnique() {
    boolean twoCursors =
        traversal.filter(second -> second.nodes() > second.lane().spine()).isPresent();
    return stepsBack > Slack.MIN || continuations || (twoCursors && !isFarOverBudget());
  }

  public long excess() {
    return calls.total() - budget;
  }

  /** Whether the calls are too many for any slack to cover them. */
  public boolean isFarOverBudget() {
    return calls.total() > FAR * (budget + Slack.MIN * 2L);
  }
}
