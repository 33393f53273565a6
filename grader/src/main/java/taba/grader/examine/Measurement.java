package taba.grader.examine;

import java.util.HashMap;
import java.util.Map;
import taba.grader.probe.Substitutes;
import taba.grader.recording.Recording;
import taba.grader.rules.Cost;
import taba.grader.rules.Rules;
import taba.grader.trials.Exam;
import taba.grader.trials.Outcome;
import taba.grader.trials.Subject;
import taba.grader.trials.Trial;

/** One solution's costs, each measured when it is first asked for. */
final class Measurement {
  private static final int SMALLEST_SHAPE = 4;

  private final Exam exam;
  private final Subject subject;
  private final Map<Trial, Cost> costs = new HashMap<>();

  Measurement(Exam exam, Subject subject) {
    this.exam = exam;
    this.subject = subject;
  }

  Cost cost(int shape, int size) throws Miss {
    Trial trial = exam.shaped(shape, size);
    Cost cost = costs.get(trial);
    if (cost == null) {
      Subject.Run run = subject.measure(trial);
      Recording recording = run.recording();
      if (recording == null || !(run.outcome() instanceof Outcome.Right)) {
        throw smallest(shape, size, new Miss(trial, run.outcome()));
      }
      cost = Cost.of(recording, exam.exercise().budget().at(trial.input()));
      costs.put(trial, cost);
    }
    return cost;
  }

  /** The article's test: foldLeft is no accumulator if foldRight would do just as well. */
  boolean accumulatesWithFoldsSwapped(int shape, int size) {
    Substitutes.swapFolds(true);
    try {
      Subject.Run run = subject.afresh().measure(exam.shaped(shape, size));
      Recording recording = run.recording();
      return recording == null
          || !(run.outcome() instanceof Outcome.Right)
          || Rules.accumulates(Cost.of(recording, 0));
    } finally {
      Substitutes.swapFolds(false);
    }
  }

  private Miss smallest(int shape, int size, Miss large) {
    for (int less = SMALLEST_SHAPE; less < size && Correctness.isWrong(large.outcome); less++) {
      Trial trial = exam.shapedOnce(shape, less);
      Outcome outcome = subject.call(trial);
      if (!(outcome instanceof Outcome.Right)) {
        return new Miss(trial, outcome);
      }
    }
    return large;
  }
}
