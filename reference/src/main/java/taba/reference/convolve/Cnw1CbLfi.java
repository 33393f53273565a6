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
 * {@link Cnw1Cb} after lightweight fission: the walk returns its continuation if the lengths agree,
 * and the caller applies it.
 */
@Solution(section = "§4.9.1", style = Style.CONTINUATIONS, calls = "min(m, n)")
public final class Cnw1CbLfi implements Convolve {
  /** Maps the rest of the second list and the pairs so far to all the pairs. */
  private interface Continuation<A, B> {
    ConsList<Pair<A, B>> apply(ConsList<B> ys, ConsList<Pair<A, B>> ps);
  }

  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(vs, ws, (ys, ps) -> ps).map(k -> k.apply(ws, nil()));
  }

  private static <A, B> Optional<Continuation<A, B>> walk(
      ConsList<A> vs, ConsList<B> lead, Continuation<A, B> k) {
    if (vs.isEmpty() || lead.isEmpty()) {
      return vs.isEmpty() && lead.isEmpty() ? Optional.of(k) : Optional.empty();
    }
    A v = vs.head();
    return walk(
        vs.tail(), lead.tail(), (ys, ps) -> k.apply(ys.tail(), cons(Pair.of(v, ys.head()), ps)));
  }
}
