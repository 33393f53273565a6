package taba.reference.convolve;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * {@link Cnv2Cb} defunctionalized: the continuation becomes the second list reversed, and {@code
 * resume} applies it in a second pass.
 */
@NonSolution(
    section = "§4.2.2",
    breaks = {Rule.CALLS, Rule.INTERMEDIATE})
public final class Cnv2Fo implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    try {
      return Optional.of(walk(ws, vs, nil()));
    } catch (UnequalLengthsException e) {
      return Optional.empty();
    }
  }

  private static <A, B> ConsList<Pair<A, B>> walk(ConsList<B> ws, ConsList<A> vs, ConsList<B> sw)
      throws UnequalLengthsException {
    return ws.isEmpty() ? resume(sw, vs) : walk(ws.tail(), vs, cons(ws.head(), sw));
  }

  private static <A, B> ConsList<Pair<A, B>> resume(ConsList<B> sw, ConsList<A> xs)
      throws UnequalLengthsException {
    if (sw.isEmpty() != xs.isEmpty()) {
      throw new UnequalLengthsException();
    }
    return sw.isEmpty() ? nil() : cons(Pair.of(xs.head(), sw.head()), resume(sw.tail(), xs.tail()));
  }
}
