package taba.grader.engine.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.feedback.AnswerPatterns;
import taba.grader.engine.feedback.Diagnosis;
import taba.grader.engine.feedback.FailureCauses;
import taba.grader.engine.feedback.FailureMessages;
import taba.grader.engine.feedback.ObservedAnswer;
import taba.grader.engine.probe.IdentityTests;
import taba.grader.engine.trials.OutputCapture;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.Trial;
import taba.grader.engine.trials.TrialOutcome;
import taba.grader.model.ExerciseResult;
import taba.grader.model.RunLimits;

/**
 * Finds the cause of a failure by running the solution again: on freshly loaded classes, with
 * equals in place of ==, and on all the small inputs to see what its wrong answers have in common.
 */
final class FailureDiagnoser {
  /** A larger counterexample is shown, but its trace would teach nothing. */
  private static final int MAX_TRACED_SIZE = 16;

  private final TestInputs inputs;
  private final SolutionInstance used;
  private final OutputCapture output;
  private @Nullable LeftoverState leftover;

  FailureDiagnoser(TestInputs inputs, SolutionInstance used, OutputCapture output) {
    this.inputs = inputs;
    this.used = used;
    this.output = output;
  }

  /** The state that the diagnosed failure depends on, if it depends on any. */
  @Nullable LeftoverState leftover() {
    return leftover;
  }

  ExerciseResult diagnose(TrialFailedException failure) {
    Trial trial = failure.trial;
    boolean runaway = failure.isTooLong() && trial.size() <= MAX_TRACED_SIZE;
    SolutionInstance fresh = runaway ? used.afresh(tenth(used.limits())) : used.afresh();
    TracedRun run = TracedRun.of(fresh, trial, inputs, output);
    Diagnosis diagnosis = describe(trial, failure.outcome);
    boolean failsAlone = !(run.outcome() instanceof TrialOutcome.Right);
    if (failsAlone && AnswerChecker.isWrong(run.outcome())) {
      diagnosis = withCause(describe(trial, run.outcome()), trial, run.outcome(), fresh);
    } else if (!failsAlone && mayDependOnState(failure)) {
      LeftoverState state = LeftoverState.find(inputs, used, trial).orElse(null);
      if (state != null) {
        leftover = state;
        trial = state.trial();
        run = TracedRun.after(state, used, trial, inputs, output, TracedRun.MAX_LINES_IN_A_REPORT);
        String calls = state.earlierCalls(inputs.method().getName());
        TrialOutcome outcome =
            run.outcome() instanceof TrialOutcome.Right ? failure.outcome : run.outcome();
        diagnosis = FailureCauses.leftoverState(describe(trial, outcome), calls, state.fields());
      }
    }
    if (trial.size() > MAX_TRACED_SIZE && leftover == null) {
      run = TracedRun.of(used.afresh(), inputs.examples().get(0), inputs, output);
      diagnosis = FailureCauses.largeInput(diagnosis);
    }
    return diagnosis.toResult(inputs.exercise().id()).toBuilder()
        .solution(used.outline().binaryName())
        .printed(run.printed())
        .trace(run.trace())
        .build();
  }

  /** On a small input, a tenth of the limits is enough to see a run go round for ever. */
  private static RunLimits tenth(RunLimits limits) {
    return new RunLimits(
        limits.steps() / 10,
        limits.depth(),
        limits.memoryMegabytes() / 10,
        limits.seconds(),
        limits.trials());
  }

  private Diagnosis describe(Trial trial, TrialOutcome outcome) {
    return new FailureMessages(trial, used.limits()).of(outcome, used.program().release());
  }

  private static boolean mayDependOnState(TrialFailedException failure) {
    return AnswerChecker.isWrong(failure.outcome)
        || (failure.outcome instanceof TrialOutcome.Stopped stop
            && !stop.isForbidden()
            && !failure.isUnrecorded());
  }

  private Diagnosis withCause(
      Diagnosis plain, Trial trial, TrialOutcome outcome, SolutionInstance fresh) {
    TrialOutcome[] lenient = {outcome};
    Map<Integer, IdentityTests.Operands> tests =
        IdentityTests.withEquals(() -> lenient[0] = fresh.call(trial));
    // The plain call is made again, to rule out a stateful solution that passed by chance.
    if (!tests.isEmpty()
        && lenient[0] instanceof TrialOutcome.Right
        && !(fresh.call(trial) instanceof TrialOutcome.Right)) {
      var first = tests.entrySet().iterator().next();
      return FailureCauses.identityTest(
          plain, first.getValue(), used.program().sites().get(first.getKey()).place());
    }
    ObservedAnswer shown = new ObservedAnswer(trial, outcome);
    return observeSmallInputs(fresh)
        .flatMap(all -> new AnswerPatterns(inputs, shown, all).find())
        .map(pattern -> FailureCauses.pattern(plain, pattern))
        .orElse(plain);
  }

  /** Empty if a run has to be stopped, since there may be many more of those. */
  private Optional<List<ObservedAnswer>> observeSmallInputs(SolutionInstance solution) {
    List<ObservedAnswer> answers = new ArrayList<>();
    for (List<Trial> trials : List.of(inputs.small(), inputs.examples())) {
      for (Trial trial : trials) {
        TrialOutcome outcome = solution.call(trial);
        if (outcome instanceof TrialOutcome.Stopped) {
          return Optional.empty();
        }
        answers.add(new ObservedAnswer(trial, outcome));
      }
    }
    return Optional.of(answers);
  }
}
