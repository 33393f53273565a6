package taba.reference.convolve;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link Cnv2Cb} walking both lists on the way there. Unequal lengths drop the continuation unused.
 */
@Solution(section = "§4", style = Style.CONTINUATIONS, calls = "min(m, n)")
public final class Cnw2Cb implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(ws, vs, vs, Back2.done());
  }

  private static <A, B> Optional<ConsList<Pair<A, B>>> walk(
      ConsList<B> ws, ConsList<A> lead, ConsList<A> vs, Back2<A, B> k) {
    if (ws.isEmpty() || lead.isEmpty()) {
      return ws.isEmpty() && lead.isEmpty() ? k.apply(vs) : Optional.empty();
    }
    return walk(ws.tail(), lead.tail(), vs, Back2.pairing(ws.head(), k));
  }
}
