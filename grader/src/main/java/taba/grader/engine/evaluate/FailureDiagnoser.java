package taba.grader.engine.evaluate;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import taba.grader.engine.feedback.Diagnosis;
import taba.grader.engine.feedback.FailureMessages;
import taba.grader.engine.probe.ValueFormatter;
import taba.grader.engine.recording.EventLog;
import taba.grader.engine.recording.ProbeSite;
import taba.grader.engine.recording.Recording;
import taba.grader.engine.recording.Routine;
import taba.grader.engine.trace.TraceBuilder;
import taba.grader.engine.trials.InputInterner;
import taba.grader.engine.trials.OutputCapture;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.Trial;
import taba.grader.engine.trials.TrialOutcome;
import taba.grader.model.ExerciseResult;
import taba.grader.model.SourceLocation;

/**
 * Finds the cause of a failure by running the input again: on freshly loaded classes, and then with
 * equal elements made identical.
 */
final class FailureDiagnoser {
  private static final int MAX_ANSWER_WIDTH = 400;

  /** A larger counterexample is shown, but its trace would teach nothing. */
  private static final int MAX_TRACED_SIZE = 16;

  private final TestInputs inputs;
  private final SolutionInstance used;
  private final OutputCapture output;

  FailureDiagnoser(TestInputs inputs, SolutionInstance used, OutputCapture output) {
    this.inputs = inputs;
    this.used = used;
    this.output = output;
  }

  ExerciseResult diagnose(TrialFailedException failure) {
    Trial trial = failure.trial;
    String expected = ValueFormatter.show(trial.expected(), MAX_ANSWER_WIDTH);
    Diagnosis diagnosis =
        new FailureMessages(
                TraceBuilder.typed(trial.input()), trial.size(), expected, used.limits())
            .of(failure.outcome, used.program().release());
    SolutionInstance fresh = used.afresh();
    TracedRun run = TracedRun.of(fresh, trial, inputs, output);
    boolean wrong = AnswerChecker.isWrong(failure.outcome);
    if (run.outcome() instanceof TrialOutcome.Right && (wrong || isStoppedByLimit(failure))) {
      diagnosis = FailureMessages.fromLeftoverState(diagnosis);
      run = TracedRun.of(used, trial, inputs, output);
    } else if (wrong && passesInterned(fresh, trial) && run.recording() != null) {
      diagnosis = FailureMessages.fromIdentityTest(diagnosis, identityTests(run.recording()));
    }
    if (trial.size() > MAX_TRACED_SIZE) {
      run = TracedRun.of(used.afresh(), inputs.examples().get(0), inputs, output);
      diagnosis = FailureMessages.withTraceOfExample(diagnosis);
    }
    return ExerciseResult.builder(inputs.exercise().id(), diagnosis.verdict())
        .solution(used.outline().binaryName())
        .mistake(diagnosis.mistake())
        .problem(diagnosis.problem())
        .hint(diagnosis.hint())
        .printed(run.printed())
        .trace(run.trace())
        .build();
  }

  private static boolean isStoppedByLimit(TrialFailedException failure) {
    return failure.outcome instanceof TrialOutcome.Stopped stop
        && !stop.isForbidden()
        && !failure.isUnrecorded();
  }

  /** Runs the original input again too, to rule out a stateful solution that passes by chance. */
  private boolean passesInterned(SolutionInstance solution, Trial trial) {
    return solution.call(inputs.trial(InputInterner.copy(trial.input())))
            instanceof TrialOutcome.Right
        && !(solution.call(trial) instanceof TrialOutcome.Right);
  }

  /** The comparisons of references in the routines that ran. */
  private static List<SourceLocation> identityTests(Recording recording) {
    EventLog events = recording.events();
    Set<Routine> entered = new HashSet<>();
    for (int event = 0; event < events.size(); event++) {
      if (events.kind(event) == EventLog.ENTER) {
        entered.add(recording.routine(events.subject(event)));
      }
    }
    return recording.sites().all().stream()
        .filter(
            site -> site.use() == ProbeSite.Use.IDENTITY_TEST && entered.contains(site.routine()))
        .map(ProbeSite::place)
        .distinct()
        .toList();
  }
}
