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
 * {@link Cnv2Cb} walking both lists on the way there. The continuation is applied only if the
 * lengths agree, so it checks nothing and needs no exception.
 */
@Solution(section = "§4.7.2", style = Style.CONTINUATIONS, calls = "min(m, n)")
public final class Cnw2Cb implements Convolve {
  /** Maps the rest of the first list to its pairs. */
  private interface Continuation<A, B> {
    ConsList<Pair<A, B>> apply(ConsList<A> xs);
  }

  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(ws, vs, vs, xs -> nil());
  }

  private static <A, B> Optional<ConsList<Pair<A, B>>> walk(
      ConsList<B> ws, ConsList<A> lead, ConsList<A> vs, Continuation<A, B> k) {
    if (ws.isEmpty() || lead.isEmpty()) {
      return ws.isEmpty() && lead.isEmpty() ? Optional.of(k.apply(vs)) : Optional.empty();
    }
    B w = ws.head();
    return walk(ws.tail(), lead.tail(), vs, xs -> cons(Pair.of(xs.head(), w), k.apply(xs.tail())));
  }
}
