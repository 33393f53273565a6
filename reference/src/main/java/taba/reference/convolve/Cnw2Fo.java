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
 * {@link Cnw2Cb} defunctionalized: its continuation is the second list reversed, and applying that
 * takes calls of its own.
 */
@NonSolution(
    section = "§4",
    breaks = {Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE})
public final class Cnw2Fo implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(ws, vs, vs, nil());
  }

  private static <A, B> Optional<ConsList<Pair<A, B>>> walk(
      ConsList<B> ws, ConsList<A> lead, ConsList<A> vs, ConsList<B> sw) {
    if (ws.isEmpty() || lead.isEmpty()) {
      return ws.isEmpty() && lead.isEmpty() ? FirstOrder.back2(sw, vs) : Optional.empty();
    }
    return walk(ws.tail(), lead.tail(), vs, cons(ws.head(), sw));
  }
}
