package taba.grader.examine;

import org.jspecify.annotations.Nullable;
import taba.grader.model.Trace;
import taba.grader.recording.Recording;
import taba.grader.trace.Traces;
import taba.grader.trials.Exam;
import taba.grader.trials.Outcome;
import taba.grader.trials.Printing;
import taba.grader.trials.Subject;
import taba.grader.trials.Trial;

/** One traced run, with what it printed. */
record Showing(
    Outcome outcome, @Nullable Recording recording, @Nullable Trace trace, String printed) {
  private static final int LINES_IN_A_REPORT = 48;

  static Showing of(Subject subject, Trial trial, Exam exam, Printing printing) {
    return of(subject, trial, exam, printing, LINES_IN_A_REPORT);
  }

  static Showing of(Subject subject, Trial trial, Exam exam, Printing printing, int lines) {
    printing.clear();
    Subject.Run run = subject.trace(trial);
    Recording recording = run.recording();
    Trace trace =
        recording == null
            ? null
            : Traces.of(recording, trial.input(), trial.nodes(), exam.method(), lines);
    return new Showing(run.outcome(), recording, trace, printing.text());
  }
}
