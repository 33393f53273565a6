package taba.reference.arereverses;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.exercises.AreReverses;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * {@link Rev2W3} defunctionalized: the continuation is a reversed list again, and applying it is a
 * second pass over the second list.
 */
@NonSolution(
    section = "§3.2 (2nd)",
    breaks = {Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE})
public final class Rev2W2 implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return walk(vs, ws, nil(), ws);
  }

  private static <T> boolean walk(
      ConsList<T> vs, ConsList<T> lead, ConsList<T> sv, ConsList<T> ws) {
    if (vs.isEmpty() || lead.isEmpty()) {
      return vs.isEmpty() && lead.isEmpty() && compare(sv, ws);
    }
    return walk(vs.tail(), lead.tail(), cons(vs.head(), sv), ws);
  }

  /** The two lists have the same length. */
  private static <T> boolean compare(ConsList<T> sv, ConsList<T> ys) {
    return sv.isEmpty() || (sv.head().equals(ys.head()) && compare(sv.tail(), ys.tail()));
  }
}
