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
 * {@link Cnv2Cb} after lightweight fission: the walk returns its continuation, and the caller
 * applies it.
 */
@Solution(section = "§4.3.2", style = Style.CONTINUATIONS, calls = "n")
public final class Cnv2CbLfi implements Convolve {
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
    try {
      return Optional.of(walk(ws, initial).apply(vs));
    } catch (UnequalLengthsException e) {
      return Optional.empty();
    }
  }

  private static <A, B> Continuation<A, B> walk(ConsList<B> ws, Continuation<A, B> k) {
    if (ws.isEmpty()) {
      return k;
    }
    B w = ws.head();
    return walk(
        ws.tail(),
        xs -> {
          if (xs.isEmpty()) {
            throw new UnequalLengthsException();
          }
          return cons(Pair.of(xs.head(), w), k.apply(xs.tail()));
        });
  }
}
