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
 * {@link Cnv2Cb} defunctionalized: its continuation is the second list reversed, and applying that
 * takes calls of its own.
 */
@NonSolution(
    section = "§4",
    breaks = {Rule.CALLS, Rule.INTERMEDIATE})
public final class Cnv2Fo implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(ws, vs, nil());
  }

  private static <A, B> Optional<ConsList<Pair<A, B>>> walk(
      ConsList<B> ws, ConsList<A> vs, ConsList<B> sw) {
    return ws.isEmpty() ? FirstOrder.back2(sw, vs) : walk(ws.tail(), vs, cons(ws.head(), sw));
  }
}
