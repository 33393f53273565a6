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
 * {@link Cnw2Cb} after lightweight fission: the walk returns its continuation if the lengths agree,
 * and the caller applies it. Unlike {@link Cnv2CbLfi}, it needs no exception.
 */
@Solution(section = "§4.9.2", style = Style.CONTINUATIONS, calls = "min(m, n)")
public final class Cnw2CbLfi implements Convolve {
  /** Maps the rest of the first list to its pairs. */
  private interface Continuation<A, B> {
    ConsList<Pair<A, B>> apply(ConsList<A> xs);
  }

  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(ws, vs, xs -> nil()).map(k -> k.apply(vs));
  }

  private static <A, B> Optional<Continuation<A, B>> walk(
      ConsList<B> ws, ConsList<A> lead, Continuation<A, B> k) {
    if (ws.isEmpty() || lead.isEmpty()) {
      return ws.isEmpty() && lead.isEmpty() ? Optional.of(k) : Optional.empty();
    }
    B w = ws.head();
    return walk(ws.tail(), lead.tail(), xs -> cons(Pair.of(xs.head(), w), k.apply(xs.tail())));
  }
}
