package taba.reference.convolve;

import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link Cnw1Cb} after lightweight fission: the walk returns its continuation if the lengths agree,
 * and the caller applies it.
 */
@Solution(section = "§4", style = Style.CONTINUATIONS, calls = "min(m, n)")
public final class Cnw1CbLfi implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(vs, ws, Back1.<A, B>done()).flatMap(k -> k.apply(ws, nil()));
  }

  private static <A, B> Optional<Back1<A, B>> walk(
      ConsList<A> vs, ConsList<B> lead, Back1<A, B> k) {
    if (vs.isEmpty() || lead.isEmpty()) {
      return vs.isEmpty() && lead.isEmpty() ? Optional.of(k) : Optional.empty();
    }
    return walk(vs.tail(), lead.tail(), Back1.pairing(vs.head(), k));
  }
}
