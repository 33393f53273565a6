package taba.grader.engine.evaluate;

import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.feedback.RejectionHints;
import taba.grader.engine.feedback.ViolationMessages;
import taba.grader.engine.instrument.ClassOutline;
import taba.grader.engine.rules.CallCounts;
import taba.grader.engine.rules.RuleChecker;
import taba.grader.engine.rules.RunCost;
import taba.grader.engine.trials.InstrumentedSubmission;
import taba.grader.engine.trials.OutputCapture;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.Trial;
import taba.grader.model.CallsAtSize;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Mistake;
import taba.grader.model.RunLimits;
import taba.grader.model.SourceLocation;
import taba.grader.model.Verdict;
import taba.grader.model.Violation;
import taba.spi.Exercise;
import taba.spi.Rule;
import taba.spi.Style;

/** Examines one class on one exercise: answers first, then costs. */
final class SolutionEvaluator {
  private final PreparedExercise paper;
  private final TestInputs exam;
  private final Exercise<?> exercise;
  private final InstrumentedSubmission program;
  private final ClassOutline candidate;
  private final RunLimits limits;
  private final SolutionInstance subject;

  SolutionEvaluator(
      PreparedExercise paper,
      InstrumentedSubmission program,
      ClassOutline candidate,
      RunLimits limits) {
    this.paper = paper;
    this.exam = paper.exam;
    this.exercise = exam.exercise();
    this.program = program;
    this.candidate = candidate;
    this.limits = limits;
    this.subject = new SolutionInstance(program, candidate, exam.method(), limits);
  }

  ExerciseResult run() {
    OutputCapture printing = OutputCapture.capture();
    try {
      AnswerChecker.check(exam, subject);
      CostMeter measurement = new CostMeter(exam, subject);
      return judge(RuleCheckResult.of(exam, measurement), measurement, printing);
    } catch (TrialFailedException miss) {
      return AnswerChecker.isStub(exam, subject, miss)
          ? ExerciseResult.missing(exercise.id())
          : new FailureDiagnoser(exam, program, limits, printing).of(miss, subject, candidate);
    }
  }

  private ExerciseResult judge(
      RuleCheckResult assessment, CostMeter measurement, OutputCapture printing)
      throws TrialFailedException {
    List<Rule> order = rootCauseFirst(assessment);
    List<Violation> violations = new ArrayList<>();
    for (Rule rule : order) {
      violations.add(words(Objects.requireNonNull(assessment.breaches().get(rule))).of(rule));
    }
    RuleCheckResult.Sample shown = assessment.samples().get(0);
    Mistake mistake = null;
    if (!order.isEmpty()) {
      shown = assessment.breaches().getOrDefault(order.get(0), shown);
      mistake = RuleChecker.printsInput(shown.cost()) ? Mistake.PRINTS_LIST : mistake(order.get(0));
    }
    List<Style> styles = RuleChecker.styles(assessment.costs());
    Style required = paper.required;
    if (required != null && !styles.contains(required)) {
      violations.add(otherStyle(required, styles.get(0), shown.cost().calls()));
      mistake = mistake == null ? Mistake.OTHER_STYLE : mistake;
    }
    List<CallsAtSize> growth = growth(shown, measurement);
    TracedRun showing = TracedRun.of(subject, exam.examples().get(0), exam, printing);
    return ExerciseResult.builder(
            exercise.id(), mistake == null ? Verdict.ACCEPTED : Verdict.REJECTED)
        .solution(candidate.binaryName())
        .style(mistake != null ? null : required != null ? required : styles.get(0))
        .mistake(mistake)
        .violations(violations)
        .hint(mistake == null ? null : RejectionHints.of(mistake, exercise, required))
        .printed(showing.printed())
        .trace(showing.trace())
        .growth(growth)
        .build();
  }

  /** A modest excess of calls follows from another fault; a vast one is the fault. */
  private static List<Rule> rootCauseFirst(RuleCheckResult assessment) {
    List<Rule> order = new ArrayList<>(assessment.breaches().keySet());
    RuleCheckResult.Sample calls = assessment.breaches().get(Rule.CALLS);
    if (calls != null
        && !calls.cost().isFarOverBudget()
        && !RuleChecker.printsInput(calls.cost())) {
      order.remove(Rule.CALLS);
      order.add(Rule.CALLS);
    }
    return order;
  }

  private static Mistake mistake(Rule rule) {
    return switch (rule) {
      case CALLS -> Mistake.TOO_MANY_CALLS;
      case TRAVERSALS -> Mistake.SECOND_TRAVERSAL;
      case INTERMEDIATE -> Mistake.INTERMEDIATE_STRUCTURE;
      case ACCUMULATOR -> Mistake.ACCUMULATOR;
      case STYLE -> Mistake.OTHER_STYLE;
    };
  }

  private ViolationMessages words(RuleCheckResult.Sample sample) {
    Trial trial = exam.shaped(sample.shape(), sample.size());
    List<String> names =
        Arrays.stream(exam.method().getParameters()).map(Parameter::getName).toList();
    @Nullable String shape =
        sample.shape() == 0 ? null : exercise.shapes().get(sample.shape()).description();
    var setting =
        new ViolationMessages.Setting(trial.nodes().layout(), trial.input().sizes(), names, shape);
    return new ViolationMessages(sample.cost(), setting, exercise.budget());
  }

  private static Violation otherStyle(Style required, Style found, CallCounts calls) {
    List<SourceLocation> places =
        calls.shares().stream().limit(1).map(share -> share.caller().site().place()).toList();
    return RejectionHints.otherStyle(required, found, calls.total(), places);
  }

  private List<CallsAtSize> growth(RuleCheckResult.Sample sample, CostMeter measurement)
      throws TrialFailedException {
    int full = exercise.size();
    int[] sizes =
        sample.size() == full
            ? new int[] {full / 16, full / 4, full}
            : new int[] {full / 16, full / 8, full / 4};
    List<CallsAtSize> growth = new ArrayList<>();
    for (int size : sizes) {
      if (size >= 4 && size <= sample.size()) {
        RunCost cost = measurement.cost(sample.shape(), size);
        Long reference = paper.referenceCalls(sample.shape(), size);
        int actual = exam.shaped(sample.shape(), size).size();
        growth.add(new CallsAtSize(actual, cost.calls().total(), cost.budget(), reference));
      }
    }
    return growth;
  }
}
