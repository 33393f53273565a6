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
 * {@link Cnv2CbLfi} with fold-left, which fits its walk. With fold-right in its place, the
 * continuation would meet the elements in the other order and compute a dot product.
 */
@Solution(section = "§4.3.2", style = Style.FOLD, calls = "n")
public final class Cnv2FoldLeft implements Convolve {
  /** Maps the rest of the first list to its pairs. */
  private interface Continuation<A, B> {
    ConsList<Pair<A, B>> apply(ConsList<A> xs) throws UnequalLengthsException;
  }

  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    Continuation<A, B> initial =
        xs -> {
          if (!xs.isEmpty()) {
            throw new UnequalLengthsException();
          }
          return nil();
        };
    Continuation<A, B> whole =
        ws.foldLeft(
            initial,
            (k, w) ->
                xs -> {
                  if (xs.isEmpty()) {
                    throw new UnequalLengthsException();
                  }
                  return cons(Pair.of(xs.head(), w), k.apply(xs.tail()));
                });
    try {
      return Optional.of(whole.apply(vs));
    } catch (UnequalLengthsException e) {
      return Optional.empty();
    }
  }
}
