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
 * {@link Cnv1Fo} after lightweight fission, or {@link Cnv1CbLfi} defunctionalized: a reversal and
 * then a zip.
 */
@NonSolution(
    section = "§4.4.1",
    breaks = {Rule.CALLS, Rule.INTERMEDIATE})
public final class Cnv1FoLfi implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return resume(walk(vs, nil()), ws, nil());
  }

  private static <A> ConsList<A> walk(ConsList<A> vs, ConsList<A> sv) {
    return vs.isEmpty() ? sv : walk(vs.tail(), cons(vs.head(), sv));
  }

  private static <A, B> Optional<ConsList<Pair<A, B>>> resume(
      ConsList<A> sv, ConsList<B> ys, ConsList<Pair<A, B>> ps) {
    if (sv.isEmpty() || ys.isEmpty()) {
      return sv.isEmpty() && ys.isEmpty() ? Optional.of(ps) : Optional.empty();
    }
    return resume(sv.tail(), ys.tail(), cons(Pair.of(sv.head(), ys.head()), ps));
  }
}
