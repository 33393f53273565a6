package taba.reference.arereverses;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.AreReverses;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * {@link Rev2W2} split into two passes: the first returns the reversed list if the lengths agree.
 */
@NonSolution(
    section = "§3",
    breaks = {Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE})
public final class Rev2W1 implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return reverse(vs, ws, nil()).filter(sv -> Compare.lists(sv, ws)).isPresent();
  }

  private static <T> Optional<ConsList<T>> reverse(
      ConsList<T> vs, ConsList<T> lead, ConsList<T> sv) {
    if (vs.isEmpty() || lead.isEmpty()) {
      return vs.isEmpty() && lead.isEmpty() ? Optional.of(sv) : Optional.empty();
    }
    return reverse(vs.tail(), lead.tail(), cons(vs.head(), sv));
  }
}
