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
 * Goldberg's convolution, the motivation for There and Back Again. The calls walk the first list
 * and build a continuation. The continuation walks the second list, and accumulates the pairs with
 * a tail call.
 */
@Solution(section = "§4.1.1", style = Style.CONTINUATIONS, calls = "m")
public final class Cnv1Cb implements Convolve {
  /** Maps the rest of the second list and the pairs so far to the answer. */
  private interface Continuation<A, B> {
    Optional<ConsList<Pair<A, B>>> apply(ConsList<B> ys, ConsList<Pair<A, B>> ps);
  }

  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(vs, ws, (ys, ps) -> ys.isEmpty() ? Optional.of(ps) : Optional.empty());
  }

  private static <A, B> Optional<ConsList<Pair<A, B>>> walk(
      ConsList<A> vs, ConsList<B> ws, Continuation<A, B> k) {
    if (vs.isEmpty()) {
      return k.apply(ws, nil());
    }
    A v = vs.head();
    return walk(
        vs.tail(),
        ws,
        (ys, ps) ->
            ys.isEmpty() ? Optional.empty() : k.apply(ys.tail(), cons(Pair.of(v, ys.head()), ps)));
  }
}
