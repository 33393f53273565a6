package taba.reference.convolve;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link Cnw2Cb} after lightweight fission: the walk returns its continuation if the lengths agree,
 * and the caller applies it.
 */
@Solution(section = "§4", style = Style.CONTINUATIONS, calls = "min(m, n)")
public final class Cnw2CbLfi implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(ws, vs, Back2.<A, B>done()).flatMap(k -> k.apply(vs));
  }

  private static <A, B> Optional<Back2<A, B>> walk(
      ConsList<B> ws, ConsList<A> lead, Back2<A, B> k) {
    if (ws.isEmpty() || lead.isEmpty()) {
      return ws.isEmpty() && lead.isEmpty() ? Optional.of(k) : Optional.empty();
    }
    return walk(ws.tail(), lead.tail(), Back2.pairing(ws.head(), k));
  }
}
