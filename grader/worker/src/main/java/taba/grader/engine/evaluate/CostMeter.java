package taba.grader.engine.evaluate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import taba.grader.engine.probe.JdkSubstitutes;
import taba.grader.engine.probe.RunAbortedError;
import taba.grader.engine.recording.Recording;
import taba.grader.engine.rules.RuleChecker;
import taba.grader.engine.rules.RunCost;
import taba.grader.engine.rules.Timeline;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.Trial;
import taba.grader.engine.trials.TrialOutcome;

/** Measures one solution's cost on large inputs, each when it is first asked for. */
final class CostMeter {
  static final int MIN_SIZE = 4;

  /** How many times the exercise's size the largest input is. The limits grow with it. */
  static final int LARGER = 4;

  private final TestInputs inputs;
  private final SolutionInstance solution;
  private final CallBudget budget;
  private final Map<Trial, RunCost> costs = new HashMap<>();

  CostMeter(TestInputs inputs, SolutionInstance solution, CallBudget budget) {
    this.budget = budget;
    this.inputs = inputs;
    this.solution = solution;
  }

  /** Every size at which a shape may be measured or charted. A starter has results for no other. */
  static SortedSet<Integer> possibleSizes(TestInputs inputs) {
    int full = inputs.exercise().size();
    SortedSet<Integer> sizes =
        new TreeSet<>(List.of(MIN_SIZE, LARGER * full, LARGER * full - inputs.drawnSize()));
    for (int start : List.of(full, inputs.drawnSize())) {
      for (int size = start; size >= MIN_SIZE; size /= 2) {
        sizes.add(size);
      }
    }
    return sizes;
  }

  /** Fails if the answer is not right, or if the run is too long to record whole. */
  RunCost cost(int shape, int size) throws TrialFailedException {
    Trial trial = inputs.shaped(shape, size);
    RunCost cost = costs.get(trial);
    if (cost == null) {
      Recording recording = record(shape, size);
      cost = RunCost.of(recording, budget.at(shape, size), inputs.exercise().rules());
      recording.events().recycle();
      costs.put(trial, cost);
    }
    return cost;
  }

  /** The calls with every trip counted, even those of a short loop or recursion. */
  long exactCalls(int shape, int size) throws TrialFailedException {
    Recording recording = record(shape, size);
    long calls = Timeline.exact(recording).calls();
    recording.events().recycle();
    return calls;
  }

  private Recording record(int shape, int size) throws TrialFailedException {
    Trial trial = inputs.shaped(shape, size);
    SolutionInstance.Run run =
        solution.measure(trial, size > inputs.exercise().size() ? LARGER : 1);
    Recording recording = run.recording();
    if (recording == null || !(run.outcome() instanceof TrialOutcome.Right)) {
      throw smallest(shape, size, new TrialFailedException(trial, run.outcome()));
    } else if (!recording.complete()) {
      throw new TrialFailedException(
          trial, new TrialOutcome.Stopped(RunAbortedError.Reason.EVENTS, "", List.of(), false));
    }
    return recording;
  }

  /** Whether the answer is right. That is much quicker to learn than the cost. */
  boolean isRight(int shape, int size) {
    return solution.call(inputs.shaped(shape, size)) instanceof TrialOutcome.Right;
  }

  /** Checks the answers on the largest inputs without measuring. Running too long is no failure. */
  void checkLargeAnswers() throws TrialFailedException {
    int size = inputs.exercise().size();
    for (int shape = 0; shape < inputs.shapes(); shape++) {
      Trial trial = inputs.shaped(shape, size);
      TrialOutcome outcome = solution.call(trial);
      TrialFailedException failure = new TrialFailedException(trial, outcome);
      if (!(outcome instanceof TrialOutcome.Right) && !failure.isTooLong()) {
        throw smallest(shape, size, failure);
      }
    }
  }

  /** The article's test: foldLeft is no accumulator if foldRight would do just as well. */
  boolean accumulatesWithFoldsSwapped(int shape, int size) {
    JdkSubstitutes.swapFolds(true);
    try {
      SolutionInstance.Run run = solution.afresh().measure(inputs.shaped(shape, size));
      Recording recording = run.recording();
      return recording == null
          || !recording.complete()
          || !(run.outcome() instanceof TrialOutcome.Right)
          || RuleChecker.accumulates(RunCost.of(recording, 0, Set.of()));
    } finally {
      JdkSubstitutes.swapFolds(false);
    }
  }

  /** The smallest input of the shape on which a wrong answer shows. */
  private TrialFailedException smallest(int shape, int size, TrialFailedException large) {
    boolean worthIt =
        inputs.canShrink()
            && AnswerChecker.isWrong(large.outcome)
            && size <= inputs.exercise().size();
    for (int less = MIN_SIZE; worthIt && less < size; less++) {
      Trial trial = inputs.shapedOnce(shape, less);
      TrialOutcome outcome = solution.call(trial);
      if (!(outcome instanceof TrialOutcome.Right)) {
        return new TrialFailedException(trial, outcome);
      }
    }
    return large;
  }
}
