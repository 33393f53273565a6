package taba.grader.engine.evaluate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import taba.grader.engine.evaluate.RuleCheckResult.Sample;
import taba.grader.engine.recording.Routine;
import taba.grader.engine.rules.RuleChecker;
import taba.grader.engine.rules.RunCost;
import taba.grader.engine.rules.Slack;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.spi.Rule;

/**
 * Chooses the sizes at which a solution is measured, and applies the rules to each run. A smaller
 * input can settle that a solution is rejected, but never that it is accepted.
 */
final class CostSampler {
  /** A solution that runs out of steps at a size below this is exponential, and is stopped. */
  private static final int MIN_SIZE_TO_RETRY = 128;

  private final TestInputs inputs;
  private final CostMeter meter;
  private final int fullSize;
  private final Map<Rule, Sample> breaches = new EnumMap<>(Rule.class);

  private CostSampler(PreparedExercise exercise, SolutionInstance solution) {
    this.inputs = exercise.inputs;
    this.meter = new CostMeter(inputs, solution, exercise.budget);
    this.fullSize = inputs.exercise().size();
  }

  static RuleCheckResult check(PreparedExercise exercise, SolutionInstance solution)
      throws TrialFailedException {
    return new CostSampler(exercise, solution).check();
  }

  private RuleCheckResult check() throws TrialFailedException {
    Sample small = sample(0, fullSize / 4);
    int size = isHopeless(small.cost()) ? small.size() : fullSize;
    List<Sample> samples = new ArrayList<>();
    for (int shape = 0; shape < inputs.shapes(); shape++) {
      boolean spared = size == fullSize && !breaches.isEmpty();
      samples.add(spared ? sampleOfRejected(shape) : sample(shape, size));
      judge(samples.get(shape), CostMeter.LARGER * fullSize);
    }
    if (breaches.isEmpty()) {
      judge(sample(0, inputs.drawnSize()), CostMeter.LARGER * fullSize - inputs.drawnSize());
    }
    return new RuleCheckResult(samples, breaches, meter);
  }

  /** Once a rule is broken, a shape is measured in full only if that may show something new. */
  private Sample sampleOfRejected(int shape) throws TrialFailedException {
    Sample small = sample(shape, fullSize / 4);
    boolean nothingNew = breaches.keySet().containsAll(broken(small, Slack.tight(fullSize)));
    return isHopeless(small.cost()) || (nothingNew && meter.isRight(shape, fullSize))
        ? small
        : sample(shape, fullSize);
  }

  private boolean isHopeless(RunCost cost) {
    return cost.isFarOverBudget() && inputs.exercise().rules().contains(Rule.CALLS);
  }

  /** A run too long to finish or to record is replaced by a whole one at a quarter of the size. */
  private Sample sample(int shape, int size) throws TrialFailedException {
    try {
      return new Sample(shape, size, meter.cost(shape, size));
    } catch (TrialFailedException failure) {
      int least = failure.isUnrecorded() ? 4 * CostMeter.MIN_SIZE : MIN_SIZE_TO_RETRY;
      if (!failure.isTooLong() || size < least) {
        throw failure;
      }
      Sample smaller = sample(shape, size / 4);
      if (!isHopeless(smaller.cost())) {
        throw failure;
      }
      return smaller;
    }
  }

  /** A small breach may be a fixed overhead. It stands only if it has grown at the larger size. */
  private void judge(Sample sample, int largerSize) {
    Set<Rule> broken = broken(sample, Slack.tight(fullSize));
    broken.removeAll(breaches.keySet());
    if (!broken.isEmpty() && !isHopeless(sample.cost())) {
      Set<Rule> certain = broken(sample, Slack.wide(fullSize));
      if (!certain.containsAll(broken)) {
        try {
          RunCost larger = meter.cost(sample.shape(), largerSize);
          certain.addAll(
              broken(new Sample(sample.shape(), largerSize, larger), Slack.wide(fullSize)));
          broken.retainAll(certain);
        } catch (TrialFailedException failure) {
          // Nothing excuses the breach, so it stands.
        }
      }
    }
    broken.forEach(rule -> breaches.put(rule, sample));
  }

  private Set<Rule> broken(Sample sample, Slack slack) {
    Set<Rule> broken = RuleChecker.broken(sample.cost(), slack);
    broken.retainAll(inputs.exercise().rules());
    if (isHopeless(sample.cost())) {
      broken.add(Rule.CALLS);
    }
    if (inputs.shaped(sample.shape(), sample.size()).hasNoAnswer()) {
      // The article's own convolution builds pairs before it finds the lengths unequal.
      broken.remove(Rule.INTERMEDIATE);
    }
    if (broken.contains(Rule.LOOPS) && FixedLoops.explain(sample, meter, inputs)) {
      broken.remove(Rule.LOOPS);
    }
    if (broken.contains(Rule.ACCUMULATOR)
        && sample.cost().calls().through(kind -> kind == Routine.Kind.FOLD_LEFT) > 0
        && !meter.accumulatesWithFoldsSwapped(sample.shape(), sample.size())) {
      broken.remove(Rule.ACCUMULATOR);
    }
    return broken;
  }
}
