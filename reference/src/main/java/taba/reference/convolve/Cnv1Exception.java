package taba.reference.convolve;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;
import taba.spi.Solution;
import taba.spi.Style;

/** {@link Cnv1Cb} in direct style. Where that drops its continuation, this throws. */
@Solution(section = "§4.5.1", style = Style.DIRECT, calls = "m")
public final class Cnv1Exception implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    try {
      var back = visit(vs, ws);
      return back.first().isEmpty() ? Optional.of(back.second()) : Optional.empty();
    } catch (UnequalLengthsException unequal) {
      return Optional.empty();
    }
  }

  private static <A, B> Pair<ConsList<B>, ConsList<Pair<A, B>>> visit(
      ConsList<A> vs, ConsList<B> ws) throws UnequalLengthsException {
    if (vs.isEmpty()) {
      return Pair.of(ws, nil());
    }
    var back = visit(vs.tail(), ws);
    ConsList<B> rest = back.first();
    if (rest.isEmpty()) {
      throw new UnequalLengthsException();
    }
    return Pair.of(rest.tail(), cons(Pair.of(vs.head(), rest.head()), back.second()));
  }
}
