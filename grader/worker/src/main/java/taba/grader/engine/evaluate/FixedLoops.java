package taba.grader.engine.evaluate;

import taba.grader.engine.evaluate.RuleCheckResult.Sample;
import taba.grader.engine.recording.ProbeSite;
import taba.grader.engine.rules.Occurrences;
import taba.grader.engine.rules.Slack;
import taba.grader.engine.trials.TestInputs;

/**
 * Tells a small fixed overhead from a loop that breaks the rule on loops. Filling a table of ten
 * before a recursion is an overhead. A loop over a number's digits is not, however short, since its
 * trips grow. Nor is a loop over 32 bits in a program that never recurs.
 */
final class FixedLoops {
  private FixedLoops() {}

  static boolean explain(Sample sample, CostMeter meter, TestInputs inputs) {
    Occurrences loops = sample.cost().loops();
    if (loops.count() > Slack.wide(inputs.exercise().size()).calls()
        || loops.sites().stream().anyMatch(site -> site.use() != ProbeSite.Use.LOOP)) {
      return false;
    }
    try {
      if (!meter.cost(sample.shape(), CostMeter.MIN_SIZE).loops().equals(loops)) {
        return false;
      }
      for (int shape = 0; shape < inputs.shapes(); shape++) {
        if (meter.cost(shape, sample.size()).recurs()) {
          return true;
        }
      }
    } catch (TrialFailedException failure) {
      // Nothing excuses the loop, so the breach stands.
    }
    return false;
  }
}
