package taba.grader.engine.evaluate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import taba.grader.engine.probe.RunAbortedError;
import taba.grader.engine.recording.Routine;
import taba.grader.engine.rules.RuleChecker;
import taba.grader.engine.rules.RunCost;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.TrialOutcome;
import taba.spi.Rule;

/**
 * The costs of a solution that gives right answers, on every shape of input.
 *
 * @param breaches for each rule that it breaks, the first measurement to show it
 */
record RuleCheckResult(List<Sample> samples, Map<Rule, Sample> breaches) {

  /** A shape's cost at the largest size at which it was measured. */
  record Sample(int shape, int size, RunCost cost) {}

  static RuleCheckResult of(TestInputs exam, CostMeter measurement) throws TrialFailedException {
    int full = exam.exercise().size();
    // A solution that is far over budget on small inputs is spared the large ones.
    int size = measurement.cost(0, full / 4).isFarOverBudget() ? full / 4 : full;
    List<Sample> samples = new ArrayList<>();
    Map<Rule, Sample> breaches = new EnumMap<>(Rule.class);
    for (int shape = 0; shape < exam.shapes(); shape++) {
      Sample sample = sample(measurement, shape, size);
      samples.add(sample);
      for (Rule rule : broken(exam, measurement, sample)) {
        breaches.putIfAbsent(rule, sample);
      }
    }
    return new RuleCheckResult(samples, breaches);
  }

  /** A run too long to finish or to record is judged at a smaller size, if that settles it. */
  private static Sample sample(CostMeter measurement, int shape, int size)
      throws TrialFailedException {
    try {
      RunCost cost = measurement.cost(shape, size);
      if (cost.complete() || !measurement.cost(shape, size / 4).isFarOverBudget()) {
        return new Sample(shape, size, cost);
      }
    } catch (TrialFailedException miss) {
      boolean tooLong =
          miss.outcome instanceof TrialOutcome.Stopped stop
              && stop.reason() == RunAbortedError.Reason.STEPS;
      if (!tooLong || size / 16 < 8 || !measurement.cost(shape, size / 4).isFarOverBudget()) {
        throw miss;
      }
    }
    return new Sample(shape, size / 4, measurement.cost(shape, size / 4));
  }

  private static Set<Rule> broken(TestInputs exam, CostMeter measurement, Sample sample)
      throws TrialFailedException {
    int shape = sample.shape();
    int size = sample.size();
    RunCost large = sample.cost();
    RunCost small =
        RuleChecker.isPlainlyWithin(large, size)
            ? large
            : measurement.cost(shape, Math.max(4, size / 4));
    Set<Rule> broken = RuleChecker.broken(small, large, size);
    broken.retainAll(exam.exercise().rules());
    if (exam.shaped(shape, size).hasNoAnswer()) {
      // The article's own convolution builds pairs before it finds the lengths unequal.
      broken.remove(Rule.INTERMEDIATE);
    }
    if (broken.contains(Rule.ACCUMULATOR)
        && large.calls().through(kind -> kind == Routine.Kind.FOLD_LEFT) > 0
        && !measurement.accumulatesWithFoldsSwapped(shape, size)) {
      broken.remove(Rule.ACCUMULATOR);
    }
    return broken;
  }

  List<RunCost> costs() {
    return samples.stream().map(Sample::cost).toList();
  }
}
