package taba.grader.engine.evaluate;

import org.jspecify.annotations.Nullable;

/** The calls that an exercise's solutions make on the input of a shape at a size. */
interface ReferenceCosts {
  /** Those of the first solution; null if there is none, or it cannot run under the limits. */
  @Nullable Long ofFirst(int shape, int size);

  /**
   * The most that any of them makes, with every trip counted.
   *
   * @throws taba.grader.model.GraderFault if that is not known
   */
  long most(int shape, int size);
}
