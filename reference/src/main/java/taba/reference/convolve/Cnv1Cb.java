package taba.reference.convolve;

import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * The calls walk the first list. The continuation walks the second, accumulating pairs with a tail
 * call.
 */
@Solution(section = "§4", style = Style.CONTINUATIONS, calls = "m")
public final class Cnv1Cb implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(vs, ws, Back1.done());
  }

  private static <A, B> Optional<ConsList<Pair<A, B>>> walk(
      ConsList<A> vs, ConsList<B> ws, Back1<A, B> k) {
    return vs.isEmpty() ? k.apply(ws, nil()) : walk(vs.tail(), ws, Back1.pairing(vs.head(), k));
  }
}
