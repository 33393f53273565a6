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
 * {@link Cnw1Cb} defunctionalized: its continuation is the first list reversed, and applying that
 * takes calls of its own.
 */
@NonSolution(
    section = "§4",
    breaks = {Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE})
public final class Cnw1Fo implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(vs, ws, ws, nil());
  }

  private static <A, B> Optional<ConsList<Pair<A, B>>> walk(
      ConsList<A> vs, ConsList<B> lead, ConsList<B> ws, ConsList<A> sv) {
    if (vs.isEmpty() || lead.isEmpty()) {
      return vs.isEmpty() && lead.isEmpty() ? FirstOrder.back1(sv, ws, nil()) : Optional.empty();
    }
    return walk(vs.tail(), lead.tail(), ws, cons(vs.head(), sv));
  }
}
