package taba.reference.convolve;

import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link Cnv1Cb} walking both lists on the way there. Unequal lengths drop the continuation unused.
 */
@Solution(section = "§4", style = Style.CONTINUATIONS, calls = "min(m, n)")
public final class Cnw1Cb implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(vs, ws, ws, Back1.done());
  }

  private static <A, B> Optional<ConsList<Pair<A, B>>> walk(
      ConsList<A> vs, ConsList<B> lead, ConsList<B> ws, Back1<A, B> k) {
    if (vs.isEmpty() || lead.isEmpty()) {
      return vs.isEmpty() && lead.isEmpty() ? k.apply(ws, nil()) : Optional.empty();
    }
    return walk(vs.tail(), lead.tail(), ws, Back1.pairing(vs.head(), k));
  }
}
