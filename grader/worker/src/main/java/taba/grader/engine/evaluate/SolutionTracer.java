package taba.grader.engine.evaluate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.recording.Recording;
import taba.grader.engine.rules.Timeline;
import taba.grader.engine.trials.OutputCapture;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.Trial;
import taba.grader.model.CallCount;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Problem;
import taba.grader.model.Trace;
import taba.grader.model.UsageException;
import taba.grader.support.notation.InputReader;
import taba.grader.support.notation.ValuePrinter;
import taba.spi.Formula;
import taba.spi.Input;

/** Runs a solution to show what it does: a trace, or its exact calls. */
public final class SolutionTracer {
  private static final int MAX_LINES = 200;

  private final ExerciseResult result;
  private final TestInputs inputs;
  private final @Nullable SolutionInstance solution;
  private final @Nullable LeftoverState leftover;
  private final WorkMonitor monitor;

  SolutionTracer(
      ExerciseResult result,
      TestInputs inputs,
      @Nullable SolutionInstance solution,
      @Nullable LeftoverState leftover,
      WorkMonitor monitor) {
    this.result = result;
    this.inputs = inputs;

    this.solution = solution;
    this.leftover = leftover;
    this.monitor = monitor;
  }

  /**
   * On the typed input or, if there is none, on the input that the report shows. A solution that
   * fails through leftover state is first put in that state.
   */
  public Trace trace(List<String> typed) {
    Trace trace = result.trace();
    if (!typed.isEmpty()) {
      Input input = InputReader.read(typed, inputs.method());
      if (!inputs.exercise().admits(input)) {
        throw new UsageException(
            "No solution has to handle this input: it is outside the ranges, the order or the precondition of "
                + result.id()
                + ".");
      }
      Trial trial = inputs.unchecked(input);
      OutputCapture output = OutputCapture.capture();
      TracedRun run =
          leftover == null
              ? TracedRun.of(instance(), trial, inputs, output, MAX_LINES)
              : TracedRun.after(leftover, instance(), trial, inputs, output, MAX_LINES);
      trace = run.trace();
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
              String.join(", ", ValuePrinter.typed(trial.input())),
              trial.sizes(),
              Timeline.exact(recording).calls(),
              claim.at(trial.sizes()),
              trial.hasNoAnswer() || Boolean.FALSE.equals(trial.expected())));
    }
    return counts;
  }

  private SolutionInstance instance() {
    if (solution == null) {
      throw nothingToRun();
    }
    if (monitor.start("tracing", solution.limits().seconds()) != null) {
      throw new UsageException("On this input the solution runs out of time or memory.");
    }
    return solution.afresh();
  }

  private UsageException nothingToRun() {
    Problem problem = result.problem();
    String why = problem == null ? "The submission does not attempt it." : problem.message();
    return new UsageException("There is no solution to " + result.id() + " that can run. " + why);
  }
}
