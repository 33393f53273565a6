package taba.grader.engine.evaluate;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.Trial;
import taba.spi.Style;

/** One exercise with its test inputs and its reference solution's costs, shared by all students. */
final class PreparedExercise {
  final TestInputs inputs;
  final @Nullable Style requiredStyle;
  final ReferenceCosts references;
  final CallBudget budget;

  PreparedExercise(TestInputs inputs, @Nullable Style requiredStyle, ReferenceCosts references) {
    this.inputs = inputs;
    this.requiredStyle = requiredStyle;
    this.references = references;
    this.budget = CallBudget.of(inputs, references);
  }

  boolean accepts(RuleCheckResult costs) {
    return costs.breaches().isEmpty()
        && (requiredStyle == null || costs.styles().contains(requiredStyle));
  }

  /**
   * Null where no reference solution is measured, or it cannot run under the assignment's limits.
   */
  @Nullable Long referenceCalls(int shape, int size) {
    Trial trial = inputs.shaped(shape, size);
    if (reference != null && !referenceCalls.containsKey(trial)) {
      try {
        referenceCalls.put(trial, (long) reference.cost(shape, size).calls().total());
      } catch (TrialFailedException failure) {
        return null;
      }
    }
    return referenceCalls.get(trial);
  }
}
