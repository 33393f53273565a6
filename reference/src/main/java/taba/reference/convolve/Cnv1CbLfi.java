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
 * {@link Cnv1Cb} after lightweight fission: the walk returns its continuation, and the caller
 * applies it.
 */
@Solution(section = "§4.3.1", style = Style.CONTINUATIONS, calls = "m")
public final class Cnv1CbLfi implements Convolve {
  /** Maps the rest of the second list and the pairs so far to the answer. */
  private interface Continuation<A, B> {
    Optional<ConsList<Pair<A, B>>> apply(ConsList<B> ys, ConsList<Pair<A, B>> ps);
  }

  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    Continuation<A, B> initial = (ys, ps) -> ys.isEmpty() ? Optional.of(ps) : Optional.empty();
    return walk(vs, initial).apply(ws, nil());
  }

  private static <A, B> Continuation<A, B> walk(ConsList<A> vs, Continuation<A, B> k) {
    if (vs.isEmpty()) {
      return k;
    }
    A v = vs.head();
    return walk(
        vs.tail(),
        (ys, ps) ->
            ys.isEmpty() ? Optional.empty() : k.apply(ys.tail(), cons(Pair.of(v, ys.head()), ps)));
  }
}
