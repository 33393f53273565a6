package taba.grader.engine.evaluate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.recorder.RunRecorder;
import taba.grader.engine.rules.RunCost;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.Trial;
import taba.grader.model.GraderFault;

/** Measures an exercise's solutions as a student's are measured, once for each input. */
final class MeasuredReferences implements ReferenceCosts {
  private final TestInputs inputs;
  private final List<Class<?>> solutions;
  private final Function<Class<?>, SolutionInstance> instrumenter;
  private final Map<Class<?>, CostMeter> meters = new HashMap<>();
  private final Map<Trial, Long> mostCalls = new HashMap<>();

  MeasuredReferences(
      TestInputs inputs,
      List<Class<?>> solutions,
      Function<Class<?>, SolutionInstance> instrumenter) {
    this.inputs = inputs;
    this.solutions = solutions;
    this.instrumenter = instrumenter;
  }

  @Override
  public @Nullable Long ofFirst(int shape, int size) {
    RunCost cost = solutions.isEmpty() ? null : of(solutions.get(0), shape, size);
    return cost == null ? null : Long.valueOf(cost.calls().total());
  }

  @Override
  public List<Class<?>> solutions() {
    return solutions;
  }

  @Override
  public @Nullable RunCost of(Class<?> solution, int shape, int size) {
    try {
      return meter(solution).cost(shape, size);
    } catch (TrialFailedException failure) {
      return null;
    }
  }

  @Override
  public long most(int shape, int size) {
    return mostCalls.computeIfAbsent(inputs.shaped(shape, size), trial -> measureAll(shape, size));
  }

  private long measureAll(int shape, int size) {
    String noBudget = "The budget of " + inputs.exercise().id() + " cannot be derived: ";
    if (solutions.isEmpty()) {
      throw new GraderFault(noBudget + "it has no @Solution");
    }
    long most = 0;
    for (Class<?> solution : solutions) {
      try {
        // Each count has calls that the other lacks: short cycles, and steps that do too much.
        CostMeter meter = meter(solution);
        most = Math.max(most, meter.exactCalls(shape, size));
        most = Math.max(most, meter.cost(shape, size).calls().total());
      } catch (TrialFailedException failure) {
        if (failure.isTooLong()) {
          // Then no run that can be recorded is over budget.
          return RunRecorder.MAX_MEASURED_EVENTS;
        }
        throw new GraderFault(
            "%sits solution %s fails on an input of size %d, under the assignment's limits"
                .formatted(noBudget, solution.getSimpleName(), failure.trial.size()),
            failure);
      }
    }
    return most;
  }

  private CostMeter meter(Class<?> solution) {
    return meters.computeIfAbsent(
        solution, type -> new CostMeter(inputs, instrumenter.apply(type), CallBudget.UNUSED));
  }
}
