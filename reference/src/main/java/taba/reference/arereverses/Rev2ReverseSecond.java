package taba.reference.arereverses;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.exercises.AreReverses;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * The non-solution of the opening exercise: reverse the second list, then compare the first with
 * that.
 */
@NonSolution(
    section = "opening",
    breaks = {Rule.CALLS, Rule.INTERMEDIATE})
public final class Rev2ReverseSecond implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return vs.equals(reverse(ws, nil()));
  }

  private static <T> ConsList<T> reverse(ConsList<T> ws, ConsList<T> sw) {
    return ws.isEmpty() ? sw : reverse(ws.tail(), cons(ws.head(), sw));
  }
}
