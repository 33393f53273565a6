package taba.reference.convolve;

import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link Cnv1Cb} after lightweight fission: the walk returns its continuation, and the caller
 * applies it.
 */
@Solution(section = "§4", style = Style.CONTINUATIONS, calls = "m")
public final class Cnv1CbLfi implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(vs, Back1.<A, B>done()).apply(ws, nil());
  }

  private static <A, B> Back1<A, B> walk(ConsList<A> vs, Back1<A, B> k) {
    return vs.isEmpty() ? k : walk(vs.tail(), Back1.pairing(vs.head(), k));
  }
}
