package taba.grader.engine.evaluate;

import taba.grader.engine.trials.TestInputs;
import taba.spi.Formula;

/** The calls allowed on the input of a shape at a size, before the slack. */
interface CallBudget {
  /** For a run whose calls are only counted. */
  CallBudget UNUSED = (shape, size) -> 0;

  /** How many times the calls of the exercise's solutions a derived budget allows. */
  int TIMES_THE_SOLUTIONS = 2;

  long at(int shape, int size);

  /** The exercise's formula, or else the budget that follows from its solutions. */
  static CallBudget of(TestInputs inputs, ReferenceCosts references) {
    Formula formula = inputs.exercise().statedBudget().orElse(null);
    return formula != null
        ? (shape, size) -> formula.at(inputs.shaped(shape, size).sizes())
        : (shape, size) -> TIMES_THE_SOLUTIONS * references.most(shape, size);
  }
}
