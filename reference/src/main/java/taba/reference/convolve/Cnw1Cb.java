package taba.reference.convolve;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link Cnv1Cb} walking both lists on the way there, which is the article's main refinement. The
 * continuation is applied only if the lengths agree, so it checks nothing and returns no option.
 */
@Solution(section = "§4.7.1", style = Style.CONTINUATIONS, calls = "min(m, n)")
public final class Cnw1Cb implements Convolve {
  /** Maps the rest of the second list and the pairs so far to all the pairs. */
  private interface Continuation<A, B> {
    ConsList<Pair<A, B>> apply(ConsList<B> ys, ConsList<Pair<A, B>> ps);
  }

  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(vs, ws, ws, (ys, ps) -> ps);
  }

  private static <A, B> Optional<ConsList<Pair<A, B>>> walk(
      ConsList<A> vs, ConsList<B> lead, ConsList<B> ws, Continuation<A, B> k) {
    if (vs.isEmpty() || lead.isEmpty()) {
      return vs.isEmpty() && lead.isEmpty() ? Optional.of(k.apply(ws, nil())) : Optional.empty();
    }
    A v = vs.head();
    return walk(
        vs.tail(),
        lead.tail(),
        ws,
        (ys, ps) -> k.apply(ys.tail(), cons(Pair.of(v, ys.head()), ps)));
  }
}
