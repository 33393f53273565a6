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
 * {@link Cnw1Fo} after lightweight fission, or {@link Cnw1CbLfi} defunctionalized: a reversal and
 * then a zip.
 */
@NonSolution(
    section = "§4.10.1",
    breaks = {Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE})
public final class Cnw1FoLfi implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(vs, ws, nil()).map(sv -> resume(sv, ws, nil()));
  }

  private static <A, B> Optional<ConsList<A>> walk(
      ConsList<A> vs, ConsList<B> lead, ConsList<A> sv) {
    if (vs.isEmpty() || lead.isEmpty()) {
      return vs.isEmpty() && lead.isEmpty() ? Optional.of(sv) : Optional.empty();
    }
    return walk(vs.tail(), lead.tail(), cons(vs.head(), sv));
  }

  private static <A, B> ConsList<Pair<A, B>> resume(
      ConsList<A> sv, ConsList<B> ys, ConsList<Pair<A, B>> ps) {
    return sv.isEmpty()
        ? ps
        : resume(sv.tail(), ys.tail(), cons(Pair.of(sv.head(), ys.head()), ps));
  }
}
