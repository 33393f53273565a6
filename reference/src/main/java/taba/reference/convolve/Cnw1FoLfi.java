package taba.reference.convolve;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * {@link Cnw1Fo} after lightweight fission, or {@link Cnw1CbLfi} defunctionalized: plainly a
 * reversal and then a zip.
 */
@NonSolution(
    section = "§4",
    breaks = {Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE})
public final class Cnw1FoLfi implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return reverse(vs, ws, nil()).flatMap(sv -> FirstOrder.back1(sv, ws, nil()));
  }

  private static <A, B> Optional<ConsList<A>> reverse(
      ConsList<A> vs, ConsList<B> lead, ConsList<A> sv) {
    if (vs.isEmpty() || lead.isEmpty()) {
      return vs.isEmpty() && lead.isEmpty() ? Optional.of(sv) : Optional.empty();
    }
    return reverse(vs.tail(), lead.tail(), cons(vs.head(), sv));
  }
}
