package taba.reference.arereverses;

import taba.api.ConsList;
import taba.exercises.AreReverses;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * {@link Rev2V3Dispatch} made first-order: {@code apply} takes the list as well. The type of the
 * continuations is a list by another name, which makes this {@link Rev2V2} again.
 */
@NonSolution(
    section = "App. A.1",
    breaks = {Rule.CALLS, Rule.INTERMEDIATE})
public final class Rev2V3Defunctionalized implements AreReverses {
  private sealed interface Continuation<T> {}

  private record Initial<T>() implements Continuation<T> {}

  private record Expecting<T>(T v, Continuation<T> k) implements Continuation<T> {}

  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return walk(vs, new Initial<>(), ws);
  }

  private static <T> boolean walk(ConsList<T> vs, Continuation<T> k, ConsList<T> ws) {
    return vs.isEmpty() ? apply(k, ws) : walk(vs.tail(), new Expecting<>(vs.head(), k), ws);
  }

  private static <T> boolean apply(Continuation<T> k, ConsList<T> ys) {
    if (k instanceof Expecting<T> frame) {
      return !ys.isEmpty() && frame.v().equals(ys.head()) && apply(frame.k(), ys.tail());
    }
    return ys.isEmpty();
  }
}
