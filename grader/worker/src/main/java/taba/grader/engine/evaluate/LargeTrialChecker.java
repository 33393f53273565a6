package taba.grader.engine.evaluate;

import taba.grader.engine.probe.RunAbortedError;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.Trial;
import taba.grader.engine.trials.TrialOutcome;
import taba.spi.Rule;

/**
 * Checks a measured solution's answers on the large inputs, smallest first. The limits were set for
 * smaller inputs, so running into one is a failure only where the solution's cost cannot explain
 * it.
 */
final class LargeTrialChecker {
  /** Four times the size takes this many times the steps, if the result is quadratic. */
  private static final int MORE_STEPS = CostMeter.LARGER * CostMeter.LARGER;

  private final TestInputs inputs;
  private final AnswerChecker answers;

  LargeTrialChecker(TestInputs inputs, AnswerChecker answers) {
    this.inputs = inputs;
    this.answers = answers;
  }

  /** Whether it gives no wrong answer, as far as it gets within the limits. */
  static boolean isRightWhereItEnds(SolutionInstance solution, TestInputs inputs) {
    return inputs.large().stream()
        .map(solution::call)
        .takeWhile(outcome -> !(outcome instanceof TrialOutcome.Stopped))
        .allMatch(TrialOutcome.Right.class::isInstance);
  }

  /**
   * Fails with a shrunk input on which the answer is wrong.
   *
   * @param accepted whether it keeps the rules, perhaps once its idle work is taken out
   * @param slow whether it is far over its budget as it was handed in
   */
  void check(SolutionInstance used, boolean accepted, boolean slow) throws TrialFailedException {
    int usual = inputs.exercise().size();
    boolean bounded = accepted && !slow && inputs.exercise().rules().contains(Rule.CALLS);
    SolutionInstance solution = used;
    for (Trial trial : inputs.large()) {
      if (slow && trial.size() > usual / 2) {
        continue;
      }
      TrialOutcome outcome = solution.call(trial);
      if (outcome instanceof TrialOutcome.Right) {
        continue;
      }
      // A number that serves as the size can lie far beyond those that were measured.
      boolean mustFinish = bounded && trial.size() <= CostMeter.LARGER * usual + 2;
      if (outcome instanceof TrialOutcome.Stopped && !mustFinish) {
        return;
      }
      // A run that was cut short earlier may have left the solution's fields in any state.
      solution = used.afresh(mustFinish ? used.limits().times(MORE_STEPS) : used.limits());
      outcome = solution.call(trial);
      if (AnswerChecker.isWrong(outcome)) {
        throw answers.shrunk(used.afresh(), new TrialFailedException(trial, outcome));
      } else if (outcome instanceof TrialOutcome.Stopped stop && (!mustFinish || isMemory(stop))) {
        return;
      } else if (!(outcome instanceof TrialOutcome.Right)) {
        throw new TrialFailedException(trial, outcome);
      }
    }
  }

  /** The limits on memory do not grow with the input. */
  private static boolean isMemory(TrialOutcome.Stopped stop) {
    return stop.reason() == RunAbortedError.Reason.MEMORY
        || stop.reason() == RunAbortedError.Reason.ALLOCATION;
  }
}
