package taba.reference.arereverses;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.exercises.AreReverses;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * The non-solution that the derivation starts from: reverse the first list with an accumulator,
 * then compare.
 */
@NonSolution(
    section = "§3.1",
    breaks = {Rule.CALLS, Rule.INTERMEDIATE})
public final class Rev2V1 implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return compare(reverse(vs, nil()), ws);
  }

  private static <T> ConsList<T> reverse(ConsList<T> vs, ConsList<T> sv) {
    return vs.isEmpty() ? sv : reverse(vs.tail(), cons(vs.head(), sv));
  }

  private static <T> boolean compare(ConsList<T> sv, ConsList<T> ys) {
    if (sv.isEmpty() || ys.isEmpty()) {
      return sv.isEmpty() && ys.isEmpty();
    }
    return sv.head().equals(ys.head()) && compare(sv.tail(), ys.tail());
  }
}
