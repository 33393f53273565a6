package taba.grader.examine;

import taba.grader.trials.Outcome;
import taba.grader.trials.Trial;

/** An input on which a solution does not give the right answer. It ends the examination. */
final class Miss extends Exception {
  private static final long serialVersionUID = 1L;

  final transient Trial trial;
  final transient Outcome outcome;

  Miss(Trial trial, Outcome outcome) {
    super(null, null, false, false);
    this.trial = trial;
    this.outcome = outcome;
  }
}
