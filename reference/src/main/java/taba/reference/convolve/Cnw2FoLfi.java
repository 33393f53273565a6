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
 * {@link Cnw2Fo} after lightweight fission, or {@link Cnw2CbLfi} defunctionalized: plainly a
 * reversal and then a zip.
 */
@NonSolution(
    section = "§4",
    breaks = {Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE})
public final class Cnw2FoLfi implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return reverse(ws, vs, nil()).flatMap(sw -> FirstOrder.back2(sw, vs));
  }

  private static <A, B> Optional<ConsList<B>> reverse(
      ConsList<B> ws, ConsList<A> lead, ConsList<B> sw) {
    if (ws.isEmpty() || lead.isEmpty()) {
      return ws.isEmpty() && lead.isEmpty() ? Optional.of(sw) : Optional.empty();
    }
    return reverse(ws.tail(), lead.tail(), cons(ws.head(), sw));
  }
}
