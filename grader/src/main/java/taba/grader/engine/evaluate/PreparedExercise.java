package taba.grader.engine.evaluate;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.Trial;
import taba.spi.Style;

/** One exercise as a worker sets it to every student, with its reference solution's figures. */
final class PreparedExercise {
  final TestInputs exam;
  final @Nullable Style required;
  private final @Nullable CostMeter reference;
  private final Map<Trial, Long> referenceCalls = new HashMap<>();

  PreparedExercise(
      TestInputs exam, @Nullable Style required, @Nullable SolutionInstance reference) {
    this.exam = exam;
    this.required = required;
    this.reference = reference == null ? null : new CostMeter(exam, reference);
  }

  /** Null where there is no reference solution, or it cannot run under the assignment's limits. */
  @Nullable Long referenceCalls(int shape, int size) {
    Trial trial = exam.shaped(shape, size);
    if (reference != null && !referenceCalls.containsKey(trial)) {
      try {
        referenceCalls.put(trial, (long) reference.cost(shape, size).calls().total());
      } catch (TrialFailedException miss) {
        return null;
      }
    }
    return referenceCalls.get(trial);
  }
}
