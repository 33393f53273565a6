package taba.reference.arereverses;

import java.util.function.Predicate;
import taba.api.ConsList;
import taba.exercises.AreReverses;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * {@link Rev2V3} halfway through defunctionalization: a constructor stands for each of its two
 * lambdas, and {@code dispatch} turns a constructor back into its lambda.
 */
@NonSolution(
    section = "App. A.1",
    breaks = {Rule.CALLS, Rule.INTERMEDIATE})
public final class Rev2V3Dispatch implements AreReverses {
  private sealed interface Continuation<T> {}

  private record Initial<T>() implements Continuation<T> {}

  private record Expecting<T>(T v, Continuation<T> k) implements Continuation<T> {}

  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return walk(vs, new Initial<>(), ws);
  }

  private static <T> boolean walk(ConsList<T> vs, Continuation<T> k, ConsList<T> ws) {
    return vs.isEmpty() ? dispatch(k).test(ws) : walk(vs.tail(), new Expecting<>(vs.head(), k), ws);
  }

  private static <T> Predicate<ConsList<T>> dispatch(Continuation<T> k) {
    if (k instanceof Expecting<T> frame) {
      return ys ->
          !ys.isEmpty() && frame.v().equals(ys.head()) && dispatch(frame.k()).test(ys.tail());
    }
    return ConsList::isEmpty;
  }
}
