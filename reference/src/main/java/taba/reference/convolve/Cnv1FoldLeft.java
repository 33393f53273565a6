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
 * {@link Cnv1CbLfi} with fold-left, which fits its walk. With fold-right in its place, the
 * continuation would meet the elements in the other order and compute a dot product.
 */
@Solution(section = "§4.3.1", style = Style.FOLD, calls = "m")
public final class Cnv1FoldLeft implements Convolve {
  /** Maps the rest of the second list and the pairs so far to the answer. */
  private interface Continuation<A, B> {
    Optional<ConsList<Pair<A, B>>> apply(ConsList<B> ys, ConsList<Pair<A, B>> ps);
  }

  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    Continuation<A, B> initial = (ys, ps) -> ys.isEmpty() ? Optional.of(ps) : Optional.empty();
    Continuation<A, B> whole =
        vs.foldLeft(
            initial,
            (k, v) ->
                (ys, ps) ->
                    ys.isEmpty()
                        ? Optional.empty()
                        : k.apply(ys.tail(), cons(Pair.of(v, ys.head()), ps)));
    return whole.apply(ws, nil());
  }
}
