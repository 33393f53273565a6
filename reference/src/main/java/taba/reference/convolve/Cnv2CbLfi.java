package taba.reference.convolve;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link Cnv2Cb} after lightweight fission: the walk returns its continuation, and the caller
 * applies it.
 */
@Solution(section = "§4", style = Style.CONTINUATIONS, calls = "n")
public final class Cnv2CbLfi implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(ws, Back2.<A, B>done()).apply(vs);
  }

  private static <A, B> Back2<A, B> walk(ConsList<B> ws, Back2<A, B> k) {
    return ws.isEmpty() ? k : walk(ws.tail(), Back2.pairing(ws.head(), k));
  }
}
