package taba.grader.engine.evaluate;

import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import taba.grader.engine.evaluate.RuleCheckResult.Sample;
import taba.grader.engine.feedback.MeasuredInput;
import taba.grader.engine.feedback.RejectionHints;
import taba.grader.engine.feedback.ViolationMessages;
import taba.grader.engine.recording.Routine;
import taba.grader.engine.rules.RuleChecker;
import taba.grader.engine.rules.RunCost;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.Trial;
import taba.grader.model.CallsAtSize;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Mistake;
import taba.grader.model.Verdict;
import taba.grader.model.Violation;
import taba.spi.Exercise;
import taba.spi.Rule;
import taba.spi.Style;

/** Turns the costs of a solution with right answers into its result: accepted or rejected. */
final class CostReporter {
  private static final Set<Rule> OUTRIGHT = Set.of(Rule.LOOPS, Rule.NODES, Rule.MUTATION);

  private final PreparedExercise prepared;
  private final TestInputs inputs;
  private final Exercise<?> exercise;
  private final RuleCheckResult costs;

  CostReporter(PreparedExercise prepared, RuleCheckResult costs) {
    this.prepared = prepared;
    this.inputs = prepared.inputs;
    this.exercise = inputs.exercise();
    this.costs = costs;
  }

  ExerciseResult.Builder result() throws TrialFailedException {
    Style required = prepared.requiredStyle;
    List<Style> styles = costs.styles();
    Sample shown = costs.samples().get(0);
    if (prepared.accepts(costs)) {
      return ExerciseResult.builder(exercise.id(), Verdict.ACCEPTED)
          .style(required != null ? required : styles.get(0))
          .growth(growth(shown));
    }
    List<Rule> order = rootCauseFirst();
    List<Violation> violations = new ArrayList<>();
    Set<Routine> blamed = new HashSet<>();
    order.forEach(rule -> violations.add(messages(breach(rule)).of(rule, blamed)));
    Mistake mistake = Mistake.OTHER_STYLE;
    if (!order.isEmpty()) {
      shown = breach(order.get(0));
      boolean byToString = RuleChecker.isOverBudgetByToString(shown.cost());
      mistake = byToString ? Mistake.PRINTS_LIST : mistake(order.get(0));
    }
    if (required != null && !styles.contains(required)) {
      violations.add(ViolationMessages.otherStyle(required, styles.get(0), shown.cost().calls()));
    }
    return ExerciseResult.builder(exercise.id(), Verdict.REJECTED)
        .mistake(mistake)
        .violations(violations)
        .hint(RejectionHints.of(mistake, shown.cost(), exercise, required))
        .growth(growth(shown));
  }

  private Sample breach(Rule rule) {
    return Objects.requireNonNull(costs.breaches().get(rule));
  }

  /**
   * What is forbidden outright comes first. A modest excess of calls follows from another fault.
   */
  private List<Rule> rootCauseFirst() {
    List<Rule> order = new ArrayList<>(costs.breaches().keySet());
    Sample calls = costs.breaches().get(Rule.CALLS);
    if (calls != null
        && !calls.cost().isFarOverBudget()
        && !RuleChecker.isOverBudgetByToString(calls.cost())) {
      order.remove(Rule.CALLS);
      order.add(Rule.CALLS);
    }
    order.sort(Comparator.comparing(rule -> !OUTRIGHT.contains(rule)));
    return order;
  }

  private static Mistake mistake(Rule rule) {
    return switch (rule) {
      case CALLS -> Mistake.TOO_MANY_CALLS;
      case TRAVERSALS -> Mistake.SECOND_TRAVERSAL;
      case INTERMEDIATE -> Mistake.INTERMEDIATE_STRUCTURE;
      case ACCUMULATOR -> Mistake.ACCUMULATOR;
      case LOOPS -> Mistake.LOOP;
      case NODES -> Mistake.NEW_NODES;
      case MUTATION -> Mistake.MUTATION;
      case STYLE -> Mistake.OTHER_STYLE;
    };
  }

  private ViolationMessages messages(Sample sample) {
    Trial trial = inputs.shaped(sample.shape(), sample.size());
    List<String> names =
        Arrays.stream(inputs.method().getParameters()).map(Parameter::getName).toList();
    String shape = sample.shape() == 0 ? null : exercise.shapes().get(sample.shape()).description();
    return new ViolationMessages(
        sample.cost(), new MeasuredInput(trial, names, shape), exercise.statedBudget());
  }

  /** The calls at the sample's size and at two smaller ones, for the chart. */
  private List<CallsAtSize> growth(Sample sample) throws TrialFailedException {
    int full = exercise.size();
    int middle = sample.size() > full / 4 ? full / 4 : sample.size() / 2;
    int[] sizes = {Math.min(full / 16, middle / 2), middle, sample.size()};
    List<CallsAtSize> growth = new ArrayList<>();
    for (int size : sizes) {
      if (size >= CostMeter.MIN_SIZE) {
        RunCost cost = costs.meter().cost(sample.shape(), size);
        Long reference = prepared.references.ofFirst(sample.shape(), size);
        int actual = inputs.shaped(sample.shape(), size).size();
        growth.add(new CallsAtSize(actual, cost.calls().total(), cost.budget(), reference));
      }
    }
    return growth;
  }
}
