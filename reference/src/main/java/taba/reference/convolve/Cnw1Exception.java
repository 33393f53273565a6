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
 * {@link Cnw1Cb} in direct style. It can throw only on the way there, so the returns check nothing.
 */
@Solution(section = "§4.11.1", style = Style.DIRECT, calls = "min(m, n)")
public final class Cnw1Exception implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    try {
      return Optional.of(visit(vs, ws, ws).second());
    } catch (UnequalLengthsException unequal) {
      return Optional.empty();
    }
  }

  private static <A, B> Pair<ConsList<B>, ConsList<Pair<A, B>>> visit(
      ConsList<A> vs, ConsList<B> lead, ConsList<B> ws) throws UnequalLengthsException {
    if (vs.isEmpty() != lead.isEmpty()) {
      throw new UnequalLengthsException();
    }
    if (vs.isEmpty()) {
      return Pair.of(ws, nil());
    }
    var back = visit(vs.tail(), lead.tail(), ws);
    return Pair.of(
        back.first().tail(), cons(Pair.of(vs.head(), back.first().head()), back.second()));
  }
}
