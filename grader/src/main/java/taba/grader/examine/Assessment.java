package taba.grader.examine;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import taba.grader.probe.Stop;
import taba.grader.recording.Routine;
import taba.grader.rules.Cost;
import taba.grader.rules.Rules;
import taba.grader.trials.Exam;
import taba.grader.trials.Outcome;
import taba.spi.Rule;

/**
 * The costs of a solution that gives right answers, on every shape of input.
 *
 * @param breaches for each rule that it breaks, the first measurement to show it
 */
record Assessment(List<Sample> samples, Map<Rule, Sample> breaches) {

  /** A shape's cost at the largest size at which it was measured. */
  record Sample(int shape, int size, Cost cost) {}

  static Assessment of(Exam exam, Measurement measurement) throws Miss {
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
    return new Assessment(samples, breaches);
  }

  /** A run too long to finish or to record is judged at a smaller size, if that settles it. */
  private static Sample sample(Measurement measurement, int shape, int size) throws Miss {
    try {
      Cost cost = measurement.cost(shape, size);
      if (cost.complete() || !measurement.cost(shape, size / 4).isFarOverBudget()) {
        return new Sample(shape, size, cost);
      }
    } catch (Miss miss) {
      boolean tooLong =
          miss.outcome instanceof Outcome.Stopped stop && stop.reason() == Stop.Reason.STEPS;
      if (!tooLong || size / 16 < 8 || !measurement.cost(shape, size / 4).isFarOverBudget()) {
        throw miss;
      }
    }
    return new Sample(shape, size / 4, measurement.cost(shape, size / 4));
  }

  private static Set<Rule> broken(Exam exam, Measurement measurement, Sample sample) throws Miss {
    int shape = sample.shape();
    int size = sample.size();
    Cost large = sample.cost();
    Cost small =
        Rules.isPlainlyWithin(large, size) ? large : measurement.cost(shape, Math.max(4, size / 4));
    Set<Rule> broken = Rules.broken(small, large, size);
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

  List<Cost> costs() {
    return samples.stream().map(Sample::cost).toList();
  }
}
