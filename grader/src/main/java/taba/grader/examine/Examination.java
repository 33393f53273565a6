package taba.grader.examine;

import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import taba.grader.feedback.CostWords;
import taba.grader.feedback.Hints;
import taba.grader.instrument.ClassOutline;
import taba.grader.model.Finding;
import taba.grader.model.Growth;
import taba.grader.model.Limits;
import taba.grader.model.Mistake;
import taba.grader.model.Place;
import taba.grader.model.Verdict;
import taba.grader.model.Violation;
import taba.grader.rules.Calls;
import taba.grader.rules.Cost;
import taba.grader.rules.Rules;
import taba.grader.trials.Exam;
import taba.grader.trials.Printing;
import taba.grader.trials.Program;
import taba.grader.trials.Subject;
import taba.grader.trials.Trial;
import taba.spi.Exercise;
import taba.spi.Rule;
import taba.spi.Style;

/** Examines one class on one exercise: answers first, then costs. */
final class Examination {
  private final Paper paper;
  private final Exam exam;
  private final Exercise<?> exercise;
  private final Program program;
  private final ClassOutline candidate;
  private final Limits limits;
  private final Subject subject;

  Examination(Paper paper, Program program, ClassOutline candidate, Limits limits) {
    this.paper = paper;
    this.exam = paper.exam;
    this.exercise = exam.exercise();
    this.program = program;
    this.candidate = candidate;
    this.limits = limits;
    this.subject = new Subject(program, candidate, exam.method(), limits);
  }

  Finding run() {
    Printing printing = Printing.capture();
    try {
      Correctness.check(exam, subject);
      Measurement measurement = new Measurement(exam, subject);
      return judge(Assessment.of(exam, measurement), measurement, printing);
    } catch (Miss miss) {
      return Correctness.isStub(exam, subject, miss)
          ? Finding.missing(exercise.id())
          : new Autopsy(exam, program, limits, printing).of(miss, subject, candidate);
    }
  }

  private Finding judge(Assessment assessment, Measurement measurement, Printing printing)
      throws Miss {
    List<Rule> order = rootCauseFirst(assessment);
    List<Violation> violations = new ArrayList<>();
    for (Rule rule : order) {
      violations.add(words(Objects.requireNonNull(assessment.breaches().get(rule))).of(rule));
    }
    Assessment.Sample shown = assessment.samples().get(0);
    Mistake mistake = null;
    if (!order.isEmpty()) {
      shown = assessment.breaches().getOrDefault(order.get(0), shown);
      mistake = Rules.printsInput(shown.cost()) ? Mistake.PRINTS_LIST : mistake(order.get(0));
    }
    List<Style> styles = Rules.styles(assessment.costs());
    Style required = paper.required;
    if (required != null && !styles.contains(required)) {
      violations.add(otherStyle(required, styles.get(0), shown.cost().calls()));
      mistake = mistake == null ? Mistake.OTHER_STYLE : mistake;
    }
    List<Growth> growth = growth(shown, measurement);
    Showing showing = Showing.of(subject, exam.examples().get(0), exam, printing);
    return new Finding(
        exercise.id(),
        mistake == null ? Verdict.ACCEPTED : Verdict.REJECTED,
        candidate.binaryName(),
        List.of(),
        mistake != null ? null : required != null ? required : styles.get(0),
        mistake,
        violations,
        null,
        mistake == null ? null : Hints.of(mistake, exercise, required),
        showing.printed(),
        showing.trace(),
        growth);
  }

  /** A modest excess of calls follows from another fault; a vast one is the fault. */
  private static List<Rule> rootCauseFirst(Assessment assessment) {
    List<Rule> order = new ArrayList<>(assessment.breaches().keySet());
    Assessment.Sample calls = assessment.breaches().get(Rule.CALLS);
    if (calls != null && !calls.cost().isFarOverBudget() && !Rules.printsInput(calls.cost())) {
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

  private CostWords words(Assessment.Sample sample) {
    Trial trial = exam.shaped(sample.shape(), sample.size());
    List<String> names =
        Arrays.stream(exam.method().getParameters()).map(Parameter::getName).toList();
    @Nullable String shape =
        sample.shape() == 0 ? null : exercise.shapes().get(sample.shape()).description();
    var setting =
        new CostWords.Setting(trial.nodes().layout(), trial.input().sizes(), names, shape);
    return new CostWords(sample.cost(), setting, exercise.budget());
  }

  private static Violation otherStyle(Style required, Style found, Calls calls) {
    List<Place> places =
        calls.shares().stream().limit(1).map(share -> share.caller().site().place()).toList();
    return Hints.otherStyle(required, found, calls.total(), places);
  }

  private List<Growth> growth(Assessment.Sample sample, Measurement measurement) throws Miss {
    int full = exercise.size();
    int[] sizes =
        sample.size() == full
            ? new int[] {full / 16, full / 4, full}
            : new int[] {full / 16, full / 8, full / 4};
    List<Growth> growth = new ArrayList<>();
    for (int size : sizes) {
      if (size >= 4 && size <= sample.size()) {
        Cost cost = measurement.cost(sample.shape(), size);
        Long reference = paper.referenceCalls(sample.shape(), size);
        int actual = exam.shaped(sample.shape(), size).size();
        growth.add(new Growth(actual, cost.calls().total(), cost.budget(), reference));
      }
    }
    return growth;
  }
}
