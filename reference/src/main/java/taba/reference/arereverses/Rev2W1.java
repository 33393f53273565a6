package taba.reference.arereverses;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.AreReverses;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * {@link Rev2W2} after lightweight fission: the first pass returns the reversed list if the lengths
 * agree.
 */
@NonSolution(
    section = "§3.1 (2nd)",
    breaks = {Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE})
public final class Rev2W1 implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return reverse(vs, ws, nil()).filter(sv -> compare(sv, ws)).isPresent();
  }

  private static <T> Optional<ConsList<T>> reverse(
      ConsList<T> vs, ConsList<T> lead, ConsList<T> sv) {
    if (vs.isEmpty() || lead.isEmpty()) {
      return vs.isEmpty() && lead.isEmpty() ? Optional.of(sv) : Optional.empty();
    }
    return reverse(vs.tail(), lead.tail(), cons(vs.head(), sv));
  }

  /** The two lists have the same length. */
  private static <T> boolean compare(ConsList<T> sv, ConsList<T> ys) {
    return sv.isEmpty() || (sv.head().equals(ys.head()) && compare(sv.tail(), ys.tail()));
  }
}
