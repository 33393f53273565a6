package taba.grader.engine.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import taba.grader.engine.instrument.ClassOutline;
import taba.grader.engine.recording.Recording;
import taba.grader.engine.rules.Timeline;
import taba.grader.engine.trace.InputReader;
import taba.grader.engine.trace.TraceBuilder;
import taba.grader.engine.trials.InstrumentedSubmission;
import taba.grader.engine.trials.OutputCapture;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.Trial;
import taba.grader.model.CallCount;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Problem;
import taba.grader.model.RunLimits;
import taba.grader.model.Trace;
import taba.grader.model.UsageException;
import taba.spi.Formula;

/** Runs a solution to show what it does: a trace, or its exact calls. */
public final class SolutionTracer {
  private static final int MAX_LINES = 200;

  private final ExerciseResult result;
  private final TestInputs inputs;
  private final InstrumentedSubmission program;
  private final Optional<ClassOutline> solution;
  private final RunLimits limits;
  private final WorkMonitor monitor;

  SolutionTracer(
      ExerciseResult result,
      TestInputs inputs,
      InstrumentedSubmission program,
      Optional<ClassOutline> solution,
      RunLimits limits,
      WorkMonitor monitor) {
    this.result = result;
    this.inputs = inputs;
    this.program = program;
    this.solution = solution;
    this.limits = limits;
    this.monitor = monitor;
  }

  /** On the typed input or, if there is none, on the input that the report shows. */
  public Trace trace(List<String> typed) {
    Trace trace = result.trace();
    if (!typed.isEmpty()) {
      Trial trial = Trial.unchecked(InputReader.read(typed, inputs.method()));
      trace = TracedRun.of(instance(), trial, inputs, OutputCapture.capture(), MAX_LINES).trace();
    }
    if (trace == null) {
      throw nothingToRun();
    }
    return trace;
  }

  public List<CallCount> countCalls(Formula claim) {
    List<Trial> trials = new ArrayList<>(inputs.examples());
    trials.addAll(inputs.small());
    for (int shape = 0; shape < inputs.shapes(); shape++) {
      trials.add(inputs.shaped(shape, inputs.exercise().size()));
    }
    SolutionInstance instance = instance();
    List<CallCount> counts = new ArrayList<>();
    for (Trial trial : trials) {
      Recording recording = instance.measure(trial).recording();
      if (recording == null) {
        throw nothingToRun();
      }
      counts.add(
          new CallCount(
              String.join(", ", TraceBuilder.typed(trial.input())),
              trial.input().sizes(),
              Timeline.exact(recording).calls(),
              claim.at(trial.input()),
              trial.hasNoAnswer() || Boolean.FALSE.equals(trial.expected())));
    }
    return counts;
  }

  private SolutionInstance instance() {
    ClassOutline outline = solution.orElseThrow(this::nothingToRun);
    if (monitor.start("demonstrating", limits.seconds()) != null) {
      throw new UsageException("On this input the solution runs out of time or memory.");
    }
    return new SolutionInstance(program, outline, inputs.method(), limits);
  }

  private UsageException nothingToRun() {
    Problem problem = result.problem();
    String why = problem == null ? "The submission does not attempt it." : problem.message();
    return new UsageException("There is no solution to " + result.id() + " that can run. " + why);
  }
}
