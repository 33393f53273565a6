package taba.grader.examine;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import taba.grader.feedback.Diagnosis;
import taba.grader.feedback.FailureWords;
import taba.grader.instrument.ClassOutline;
import taba.grader.model.Finding;
import taba.grader.model.Limits;
import taba.grader.model.Place;
import taba.grader.probe.Values;
import taba.grader.recording.Events;
import taba.grader.recording.Recording;
import taba.grader.recording.Routine;
import taba.grader.recording.Site;
import taba.grader.trace.Traces;
import taba.grader.trials.Exam;
import taba.grader.trials.Interned;
import taba.grader.trials.Outcome;
import taba.grader.trials.Printing;
import taba.grader.trials.Program;
import taba.grader.trials.Subject;
import taba.grader.trials.Trial;

/** Finds the cause of a failure by experiment: fresh classes, and then identical elements. */
final class Autopsy {
  private static final int ANSWER_WIDTH = 400;

  /** A larger counterexample is shown, but its trace would teach nothing. */
  private static final int LARGEST_TRACED = 16;

  private final Exam exam;
  private final Program program;
  private final Limits limits;
  private final Printing printing;

  Autopsy(Exam exam, Program program, Limits limits, Printing printing) {
    this.exam = exam;
    this.program = program;
    this.limits = limits;
    this.printing = printing;
  }

  Finding of(Miss miss, Subject used, ClassOutline candidate) {
    Trial trial = miss.trial;
    String expected = Values.show(trial.expected(), ANSWER_WIDTH);
    Diagnosis diagnosis =
        new FailureWords(Traces.typed(trial.input()), trial.size(), expected, limits)
            .of(miss.outcome, program.release());
    Subject fresh = used.afresh();
    Showing showing = Showing.of(fresh, trial, exam, printing);
    boolean wrong = Correctness.isWrong(miss.outcome);
    if (showing.outcome() instanceof Outcome.Right
        && (wrong || (miss.outcome instanceof Outcome.Stopped stop && !stop.isForbidden()))) {
      diagnosis = FailureWords.fromLeftoverState(diagnosis);
      showing = Showing.of(used, trial, exam, printing);
    } else if (wrong && passesInterned(fresh, trial) && showing.recording() != null) {
      diagnosis = FailureWords.fromIdentityTest(diagnosis, identityTests(showing.recording()));
    }
    if (trial.size() > LARGEST_TRACED) {
      showing = Showing.of(used.afresh(), exam.examples().get(0), exam, printing);
    }
    return new Finding(
        exam.exercise().id(),
        diagnosis.verdict(),
        candidate.binaryName(),
        List.of(),
        null,
        diagnosis.mistake(),
        List.of(),
        diagnosis.problem(),
        diagnosis.hint(),
        showing.printed(),
        showing.trace(),
        List.of());
  }

  /** It must fail again on the input as it was, or else only the passing of time has helped. */
  private boolean passesInterned(Subject subject, Trial trial) {
    return subject.call(exam.trial(Interned.copy(trial.input()))) instanceof Outcome.Right
        && !(subject.call(trial) instanceof Outcome.Right);
  }

  /** The comparisons of references in the routines that ran. */
  private static List<Place> identityTests(Recording recording) {
    Events events = recording.events();
    Set<Routine> entered = new HashSet<>();
    for (int event = 0; event < events.size(); event++) {
      if (events.kind(event) == Events.ENTER) {
        entered.add(recording.routine(events.subject(event)));
      }
    }
    return recording.sites().all().stream()
        .filter(site -> site.use() == Site.Use.IDENTITY_TEST && entered.contains(site.routine()))
        .map(Site::place)
        .distinct()
        .toList();
  }
}
