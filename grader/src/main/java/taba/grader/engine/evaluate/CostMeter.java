package taba.grader.engine.evaluate;

import java.util.HashMap;
import java.util.Map;
import taba.grader.engine.probe.JdkSubstitutes;
import taba.grader.engine.recording.Recording;
import taba.grader.engine.rules.RuleChecker;
import taba.grader.engine.rules.RunCost;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.Trial;
import taba.grader.engine.trials.TrialOutcome;

/** One solution's costs, each measured when it is first asked for. */
final class CostMeter {
  private static final int SMALLEST_SHAPE = 4;

  private final TestInputs exam;
  private final SolutionInstance subject;
  private final Map<Trial, RunCost> costs = new HashMap<>();

  CostMeter(TestInputs exam, SolutionInstance subject) {
    this.exam = exam;
    this.subject = subject;
  }

  RunCost cost(int shape, int size) throws TrialFailedException {
    Trial trial = exam.shaped(shape, size);
    RunCost cost = costs.get(trial);
    if (cost == null) {
      SolutionInstance.Run run = subject.measure(trial);
      Recording recording = run.recording();
      if (recording == null || !(run.outcome() instanceof TrialOutcome.Right)) {
        throw smallest(shape, size, new TrialFailedException(trial, run.outcome()));
      }
      cost = RunCost.of(recording, exam.exercise().budget().at(trial.input()));
      costs.put(trial, cost);
    }
    return cost;
  }

  /** The article's test: foldLeft is no accumulator if foldRight would do just as well. */
  boolean accumulatesWithFoldsSwapped(int shape, int size) {
    JdkSubstitutes.swapFolds(true);
    try {
      SolutionInstance.Run run = subject.afresh().measure(exam.shaped(shape, size));
      Recording recording = run.recording();
      return recording == null
          || !(run.outcome() instanceof TrialOutcome.Right)
          || RuleChecker.accumulates(RunCost.of(recording, 0));
    } finally {
      JdkSubstitutes.swapFolds(false);
    }
  }

  private TrialFailedException smallest(int shape, int size, TrialFailedException large) {
    for (int less = SMALLEST_SHAPE; less < size && AnswerChecker.isWrong(large.outcome); less++) {
      Trial trial = exam.shapedOnce(shape, less);
      TrialOutcome outcome = subject.call(trial);
      if (!(outcome instanceof TrialOutcome.Right)) {
        return new TrialFailedException(trial, outcome);
      }
    }
    return large;
  }
}
