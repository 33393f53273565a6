package taba.grader.engine.evaluate;

import taba.grader.engine.trials.Trial;
import taba.grader.engine.trials.TrialOutcome;

/** An input on which a solution does not give the right answer. It ends the examination. */
final class TrialFailedException extends Exception {
  private static final long serialVersionUID = 1L;

  final transient Trial trial;
  final transient TrialOutcome outcome;

  TrialFailedException(Trial trial, TrialOutcome outcome) {
    super(null, null, false, false);
    this.trial = trial;
    this.outcome = outcome;
  }
}
