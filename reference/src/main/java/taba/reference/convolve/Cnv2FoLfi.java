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
 * {@link Cnv2Fo} after lightweight fission, or {@link Cnv2CbLfi} defunctionalized: a reversal and
 * then a zip.
 */
@NonSolution(
    section = "§4.4.2",
    breaks = {Rule.CALLS, Rule.INTERMEDIATE})
public final class Cnv2FoLfi implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    try {
      return Optional.of(resume(walk(ws, nil()), vs));
    } catch (UnequalLengthsException e) {
      return Optional.empty();
    }
  }

  private static <B> ConsList<B> walk(ConsList<B> ws, ConsList<B> sw) {
    return ws.isEmpty() ? sw : walk(ws.tail(), cons(ws.head(), sw));
  }

  private static <A, B> ConsList<Pair<A, B>> resume(ConsList<B> sw, ConsList<A> xs)
      throws UnequalLengthsException {
    if (sw.isEmpty() != xs.isEmpty()) {
      throw new UnequalLengthsException();
    }
    return sw.isEmpty() ? nil() : cons(Pair.of(xs.head(), sw.head()), resume(sw.tail(), xs.tail()));
  }
}
