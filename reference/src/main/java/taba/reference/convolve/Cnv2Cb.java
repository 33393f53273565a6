package taba.reference.convolve;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link Cnv1Cb} with the roles exchanged: the calls walk the second list, and the continuation
 * walks the first, consing around a call that is not a tail call.
 */
@Solution(section = "§4", style = Style.CONTINUATIONS, calls = "n")
public final class Cnv2Cb implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(ws, vs, Back2.done());
  }

  private static <A, B> Optional<ConsList<Pair<A, B>>> walk(
      ConsList<B> ws, ConsList<A> vs, Back2<A, B> k) {
    return ws.isEmpty() ? k.apply(vs) : walk(ws.tail(), vs, Back2.pairing(ws.head(), k));
  }
}
