package taba.grader.engine.evaluate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.rules.RunCost;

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

  /** The solutions; none in the students' edition. */
  List<Class<?>> solutions();

  /** The cost of one of them; null if it cannot run under the limits. */
  @Nullable RunCost of(Class<?> solution, int shape, int size);
}
