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
 * {@link Cnv2Fo} after lightweight fission, or {@link Cnv2CbLfi} defunctionalized: plainly a
 * reversal and then a zip.
 */
@NonSolution(
    section = "§4",
    breaks = {Rule.CALLS, Rule.INTERMEDIATE})
public final class Cnv2FoLfi implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return FirstOrder.back2(reverse(ws, nil()), vs);
  }

  private static <B> ConsList<B> reverse(ConsList<B> ws, ConsList<B> sw) {
    return ws.isEmpty() ? sw : reverse(ws.tail(), cons(ws.head(), sw));
  }
}
