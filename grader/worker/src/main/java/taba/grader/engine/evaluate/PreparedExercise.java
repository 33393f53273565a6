package taba.grader.engine.evaluate;

import org.jspecify.annotations.Nullable;
import taba.grader.engine.trials.TestInputs;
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
}
