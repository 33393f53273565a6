package taba.grader.engine.evaluate;

import taba.grader.engine.probe.RunAbortedError;
import taba.grader.engine.trials.Trial;
import taba.grader.engine.trials.TrialOutcome;

/** A solution did not give the right answer on an input, or could not be measured on it. */
final class TrialFailedException extends Exception {
  private static final long serialVersionUID = 1L;

  final transient Trial trial;
  final transient TrialOutcome outcome;

  TrialFailedException(Trial trial, TrialOutcome outcome) {
    super(null, null, false, false);
    this.trial = trial;
    this.outcome = outcome;
  }

  /** Whether the run was too long to finish or to record. */
  boolean isTooLong() {
    return isUnrecorded()
        || isStoppedFor(RunAbortedError.Reason.STEPS)
        || isStoppedFor(RunAbortedError.Reason.ALLOCATION);
  }

  /** Whether the run gave the right answer, but was too long to record. */
  boolean isUnrecorded() {
    return isStoppedFor(RunAbortedError.Reason.EVENTS);
  }

  private boolean isStoppedFor(RunAbortedError.Reason reason) {
    return outcome instanceof TrialOutcome.Stopped stop && stop.reason() == reason;
  }
}
