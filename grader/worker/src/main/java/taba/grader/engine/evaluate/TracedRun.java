package taba.grader.engine.evaluate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.recording.Recording;
import taba.grader.engine.trace.TraceBuilder;
import taba.grader.engine.trials.OutputCapture;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.Trial;
import taba.grader.engine.trials.TrialOutcome;
import taba.grader.model.Trace;

/** One traced run, with the first lines that it printed. */
record TracedRun(
    TrialOutcome outcome, @Nullable Recording recording, @Nullable Trace trace, String printed) {
  static final int MAX_LINES_IN_A_REPORT = 48;

  static TracedRun of(
      SolutionInstance solution, Trial trial, TestInputs inputs, OutputCapture output) {
    return of(solution, trial, inputs, output, MAX_LINES_IN_A_REPORT);
  }

  static TracedRun of(
      SolutionInstance solution, Trial trial, TestInputs inputs, OutputCapture output, int lines) {
    output.clear();
    SolutionInstance.Run run = solution.trace(trial);
    Recording recording = run.recording();
    Trace trace =
        recording == null
            ? null
            : TraceBuilder.of(recording, run, trial, inputs, output.linesByEvent(), lines);
    return new TracedRun(run.outcome(), recording, trace, output.firstLines());
  }

  /** Traces a call that is made after those which leave the state behind, and says so first. */
  static TracedRun after(
      LeftoverState state,
      SolutionInstance solution,
      Trial trial,
      TestInputs inputs,
      OutputCapture output,
      int lines) {
    TracedRun run = of(state.recreate(solution), trial, inputs, output, lines);
    Trace trace = run.trace();
    if (trace == null) {
      return run;
    }
    List<String> all = new ArrayList<>(trace.lines());
    all.add(0, state.traceHeading(inputs.method().getName()));
    return new TracedRun(
        run.outcome(),
        run.recording(),
        new Trace(trace.input(), all, trace.lanes(), trace.moves(), trace.trees(), trace.steps()),
        run.printed());
  }
}
