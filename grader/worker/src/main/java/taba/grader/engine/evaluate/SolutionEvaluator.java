package taba.grader.engine.evaluate;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.feedback.UncountedWorkNote;
import taba.grader.engine.instrument.ClassOutline;
import taba.grader.engine.review.AcceptedSolution;
import taba.grader.engine.trials.OutputCapture;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.model.ExerciseResult;
import taba.spi.Rule;

/**
 * Evaluates one class on one exercise: its answers, its cost, and then its answers on large inputs.
 * If the cost breaks a rule, it is measured again without the code that has no bearing on the
 * answer.
 */
final class SolutionEvaluator {
  private final PreparedExercise exercise;
  private final TestInputs inputs;
  private final SolutionInstance solution;
  private final ClassOutline outline;
  private final AnswerChecker answers;
  private final SliceChecker slices;
  private @Nullable LeftoverState leftover;

  /** The costs of the solution as it was handed in, unless it was too long to measure. */
  private @Nullable RuleCheckResult measured;

  /** The costs on which the verdict rests: those of the slice, if it came to one. */
  private @Nullable RuleCheckResult judged;

  SolutionEvaluator(
      PreparedExercise exercise,
      SolutionInstance solution,
      AnswerChecker answers,
      SliceChecker slices) {
    this.exercise = exercise;
    this.inputs = exercise.inputs;
    this.solution = solution;
    this.outline = solution.outline();
    this.answers = answers;
    this.slices = slices;
  }

  ExerciseResult evaluate() {
    OutputCapture output = OutputCapture.capture();
    try {
      answers.check(solution);
      ExerciseResult.Builder result = checkRules();
      TracedRun example = TracedRun.of(solution, inputs.examples().get(0), inputs, output);
      checkLargeAnswers();
      return result
          .solution(outline.binaryName())
          .printed(example.printed())
          .trace(example.trace())
          .build();
    } catch (TrialFailedException failure) {
      if (answers.isStub(solution, failure)) {
        return ExerciseResult.missing(inputs.exercise().id());
      }
      FailureDiagnoser diagnoser = new FailureDiagnoser(inputs, solution, output);
      ExerciseResult result = diagnoser.diagnose(failure);
      leftover = diagnoser.leftover();
      return result;
    }
  }

  /** After {@link #evaluate}, the state on which the failure depends, if there is any. */
  @Nullable LeftoverState leftover() {
    return leftover;
  }

  /**
   * What the review needs, once {@link #evaluate} has accepted the solution. The work that it may
   * ask for is the grader's own, and must not use up the student's time.
   */
  @Nullable AcceptedSolution accepted(WorkMonitor monitor) {
    if (judged == null) {
      return null;
    }
    int size = inputs.exercise().size();
    ReferenceCosts references = exercise.references;
    try {
      // These three were measured on the way to the verdict.
      return new AcceptedSolution(
          judged.styles(),
          judged.meter().cost(0, size),
          judged.meter().cost(0, size / 4),
          references.ofFirst(0, size),
          references.solutions(),
          reference -> {
            monitor.startOwn();
            return references.of(reference, 0, size);
          },
          () -> {
            monitor.startOwn();
            return slices.slice(outline, inputs.method());
          });
    } catch (TrialFailedException failure) {
      return null;
    }
  }

  private ExerciseResult.Builder checkRules() throws TrialFailedException {
    RuleCheckResult whole;
    try {
      whole = CostSampler.check(exercise, solution);
    } catch (TrialFailedException failure) {
      if (!failure.isTooLong()) {
        throw failure;
      }
      return describeSlice(
          slices.check(outline, exercise, answers).orElseThrow(() -> failure), null);
    }
    measured = whole;
    judged = whole;
    RuleCheckResult slice =
        exercise.accepts(whole) ? null : slices.check(outline, exercise, answers).orElse(null);
    // The caller can see a write to the input, even one that a slice does without.
    boolean hidesWrites =
        slice != null
            && whole.breaches().containsKey(Rule.MUTATION)
            && !slice.breaches().containsKey(Rule.MUTATION);
    return slice == null || hidesWrites
        ? new CostReporter(exercise, whole).result()
        : describeSlice(slice, whole);
  }

  private void checkLargeAnswers() throws TrialFailedException {
    boolean slow =
        measured == null
            || (!exercise.accepts(measured)
                && measured.samples().stream().anyMatch(one -> one.cost().isFarOverBudget()));
    new LargeTrialChecker(inputs, answers)
        .check(solution, exercise.accepts(Objects.requireNonNull(judged)), slow);
  }

  /** The whole is null if it was too long to measure. */
  private ExerciseResult.Builder describeSlice(
      RuleCheckResult slice, @Nullable RuleCheckResult whole) throws TrialFailedException {
    judged = slice;
    ExerciseResult.Builder result = new CostReporter(exercise, slice).result();
    if (!exercise.accepts(slice)) {
      return result;
    }
    // What was taken out is free, but it must not break the program as it was handed in.
    new CostMeter(inputs, solution, CallBudget.UNUSED).checkLargeAnswers();
    if (whole == null) {
      return result.note(UncountedWorkNote.ofUnmeasured());
    }
    RuleCheckResult.Sample shown =
        whole.breaches().getOrDefault(Rule.CALLS, whole.breaches().get(Rule.TRAVERSALS));
    RuleCheckResult.Sample sample = shown == null ? whole.samples().get(0) : shown;
    return result.note(
        UncountedWorkNote.of(
            sample.cost(), slice.meter().cost(sample.shape(), sample.size()), shown != null));
  }
}
