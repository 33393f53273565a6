package taba.grader.engine.evaluate;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import taba.grader.engine.feedback.Diagnosis;
import taba.grader.engine.feedback.FailureMessages;
import taba.grader.engine.instrument.ClassOutline;
import taba.grader.engine.probe.ValueFormatter;
import taba.grader.engine.recording.EventLog;
import taba.grader.engine.recording.ProbeSite;
import taba.grader.engine.recording.Recording;
import taba.grader.engine.recording.Routine;
import taba.grader.engine.trace.TraceBuilder;
import taba.grader.engine.trials.InputInterner;
import taba.grader.engine.trials.InstrumentedSubmission;
import taba.grader.engine.trials.OutputCapture;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.Trial;
import taba.grader.engine.trials.TrialOutcome;
import taba.grader.model.ExerciseResult;
import taba.grader.model.RunLimits;
import taba.grader.model.SourceLocation;

/** Finds the cause of a failure by experiment: fresh classes, and then identical elements. */
final class FailureDiagnoser {
  private static final int ANSWER_WIDTH = 400;

  /** A larger counterexample is shown, but its trace would teach nothing. */
  private static final int LARGEST_TRACED = 16;

  private final TestInputs exam;
  private final InstrumentedSubmission program;
  private final RunLimits limits;
  private final OutputCapture printing;

  FailureDiagnoser(
      TestInputs exam, InstrumentedSubmission program, RunLimits limits, OutputCapture printing) {
    this.exam = exam;
    this.program = program;
    this.limits = limits;
    this.printing = printing;
  }

  ExerciseResult of(TrialFailedException miss, SolutionInstance used, ClassOutline candidate) {
    Trial trial = miss.trial;
    String expected = ValueFormatter.show(trial.expected(), ANSWER_WIDTH);
    Diagnosis diagnosis =
        new FailureMessages(TraceBuilder.typed(trial.input()), trial.size(), expected, limits)
            .of(miss.outcome, program.release());
    SolutionInstance fresh = used.afresh();
    TracedRun showing = TracedRun.of(fresh, trial, exam, printing);
    boolean wrong = AnswerChecker.isWrong(miss.outcome);
    if (showing.outcome() instanceof TrialOutcome.Right
        && (wrong || (miss.outcome instanceof TrialOutcome.Stopped stop && !stop.isForbidden()))) {
      diagnosis = FailureMessages.fromLeftoverState(diagnosis);
      showing = TracedRun.of(used, trial, exam, printing);
    } else if (wrong && passesInterned(fresh, trial) && showing.recording() != null) {
      diagnosis = FailureMessages.fromIdentityTest(diagnosis, identityTests(showing.recording()));
    }
    if (trial.size() > LARGEST_TRACED) {
      showing = TracedRun.of(used.afresh(), exam.examples().get(0), exam, printing);
    }
    return ExerciseResult.builder(exam.exercise().id(), diagnosis.verdict())
        .solution(candidate.binaryName())
        .mistake(diagnosis.mistake())
        .problem(diagnosis.problem())
        .hint(diagnosis.hint())
        .printed(showing.printed())
        .trace(showing.trace())
        .build();
  }

  /** It must fail again on the input as it was, or else only the passing of time has helped. */
  private boolean passesInterned(SolutionInstance subject, Trial trial) {
    return subject.call(exam.trial(InputInterner.copy(trial.input()))) instanceof TrialOutcome.Right
        && !(subject.call(trial) instanceof TrialOutcome.Right);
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
