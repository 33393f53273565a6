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
 * {@link Cnw1Cb} defunctionalized: the continuation becomes the first list reversed, and {@code
 * resume} applies it in a second pass. The lengths agree by then, so that pass does not check them.
 */
@NonSolution(
    section = "§4.8.1",
    breaks = {Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE})
public final class Cnw1Fo implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(vs, ws, ws, nil());
  }

  private static <A, B> Optional<ConsList<Pair<A, B>>> walk(
      ConsList<A> vs, ConsList<B> lead, ConsList<B> ws, ConsList<A> sv) {
    if (vs.isEmpty() || lead.isEmpty()) {
      return vs.isEmpty() && lead.isEmpty() ? Optional.of(resume(sv, ws, nil())) : Optional.empty();
    }
    return walk(vs.tail(), lead.tail(), ws, cons(vs.head(), sv));
  }

  private static <A, B> ConsList<Pair<A, B>> resume(
      ConsList<A> sv, ConsList<B> ys, ConsList<Pair<A, B>> ps) {
    return sv.isEmpty()
        ? ps
        : resume(sv.tail(), ys.tail(), cons(Pair.of(sv.head(), ys.head()), ps));
  }
}
