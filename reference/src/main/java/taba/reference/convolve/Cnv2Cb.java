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
 * {@link Cnv1Cb} with the roles exchanged: the calls walk the second list, and the continuation
 * walks the first. It conses around a call that is not a tail call, so it needs an exception to
 * give up when the lengths differ.
 */
@Solution(section = "§4.1.2", style = Style.CONTINUATIONS, calls = "n")
public final class Cnv2Cb implements Convolve {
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
      return Optional.of(walk(ws, vs, initial));
    } catch (UnequalLengthsException e) {
      return Optional.empty();
    }
  }

  private static <A, B> ConsList<Pair<A, B>> walk(
      ConsList<B> ws, ConsList<A> vs, Continuation<A, B> k) throws UnequalLengthsException {
    if (ws.isEmpty()) {
      return k.apply(vs);
    }
    B w = ws.head();
    return walk(
        ws.tail(),
        vs,
        xs -> {
          if (xs.isEmpty()) {
            throw new UnequalLengthsException();
          }
          return cons(Pair.of(xs.head(), w), k.apply(xs.tail()));
        });
  }
}
