package taba.reference.arereverses;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.exercises.AreReverses;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * {@link Rev2V1} after lightweight fusion: the first pass tail-calls the second. It is a pushdown
 * automaton whose stack is the reversed list.
 */
@NonSolution(
    section = "§3.2",
    breaks = {Rule.CALLS, Rule.INTERMEDIATE})
public final class Rev2V2 implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return walk(vs, nil(), ws);
  }

  private static <T> boolean walk(ConsList<T> vs, ConsList<T> sv, ConsList<T> ws) {
    return vs.isEmpty() ? compare(sv, ws) : walk(vs.tail(), cons(vs.head(), sv), ws);
  }

  private static <T> boolean compare(ConsList<T> sv, ConsList<T> ys) {
    if (sv.isEmpty() || ys.isEmpty()) {
      return sv.isEmpty() && ys.isEmpty();
    }
    return sv.head().equals(ys.head()) && compare(sv.tail(), ys.tail());
  }
}
