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
 * {@link Cnv1Cb} defunctionalized: the continuation becomes the first list reversed, and {@code
 * resume} applies it in a second pass.
 */
@NonSolution(
    section = "§4.2.1",
    breaks = {Rule.CALLS, Rule.INTERMEDIATE})
public final class Cnv1Fo implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(vs, ws, nil());
  }

  private static <A, B> Optional<ConsList<Pair<A, B>>> walk(
      ConsList<A> vs, ConsList<B> ws, ConsList<A> sv) {
    return vs.isEmpty() ? resume(sv, ws, nil()) : walk(vs.tail(), ws, cons(vs.head(), sv));
  }

  private static <A, B> Optional<ConsList<Pair<A, B>>> resume(
      ConsList<A> sv, ConsList<B> ys, ConsList<Pair<A, B>> ps) {
    if (sv.isEmpty() || ys.isEmpty()) {
      return sv.isEmpty() && ys.isEmpty() ? Optional.of(ps) : Optional.empty();
    }
    return resume(sv.tail(), ys.tail(), cons(Pair.of(sv.head(), ys.head()), ps));
  }
}
