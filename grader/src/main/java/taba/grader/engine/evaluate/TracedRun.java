package taba.grader.engine.evaluate;

import org.jspecify.annotations.Nullable;
import taba.grader.engine.recording.Recording;
import taba.grader.engine.trace.TraceBuilder;
import taba.grader.engine.trials.OutputCapture;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.Trial;
import taba.grader.engine.trials.TrialOutcome;
import taba.grader.model.Trace;

/** One traced run, with what it printed. */
record TracedRun(
    TrialOutcome outcome, @Nullable Recording recording, @Nullable Trace trace, String printed) {
  private static final int LINES_IN_A_REPORT = 48;

  static TracedRun of(
      SolutionInstance solution, Trial trial, TestInputs inputs, OutputCapture output) {
    return of(solution, trial, inputs, output, LINES_IN_A_REPORT);
  }

  static TracedRun of(
      SolutionInstance solution, Trial trial, TestInputs inputs, OutputCapture output, int lines) {
    output.clear();
    SolutionInstance.Run run = solution.trace(trial);
    Recording recording = run.recording();
    Trace trace =
        recording == null
            ? null
            : TraceBuilder.of(recording, trial.input(), trial.nodes(), inputs.method(), lines);
    return new TracedRun(run.outcome(), recording, trace, output.text());
  }
}
