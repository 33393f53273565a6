package taba.reference.arereverses;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.exercises.AreReverses;
import taba.spi.NonSolution;
import taba.spi.Rule;

/** The starting point: reverse the first list with an accumulator, then compare. */
@NonSolution(
    section = "§3",
    breaks = {Rule.CALLS, Rule.INTERMEDIATE})
public final class Rev2V1 implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return Compare.lists(reverse(vs, nil()), ws);
  }

  private static <T> ConsList<T> reverse(ConsList<T> vs, ConsList<T> sv) {
    return vs.isEmpty() ? sv : reverse(vs.tail(), cons(vs.head(), sv));
  }
}
