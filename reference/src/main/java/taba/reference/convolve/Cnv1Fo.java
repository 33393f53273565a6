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
 * {@link Cnv1Cb} defunctionalized: its continuation is the first list reversed, and applying that
 * takes calls of its own.
 */
@NonSolution(
    section = "§4",
    breaks = {Rule.CALLS, Rule.INTERMEDIATE})
public final class Cnv1Fo implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(vs, ws, nil());
  }

  private static <A, B> Optional<ConsList<Pair<A, B>>> walk(
      ConsList<A> vs, ConsList<B> ws, ConsList<A> sv) {
    return vs.isEmpty()
        ? FirstOrder.back1(sv, ws, nil())
        : walk(vs.tail(), ws, cons(vs.head(), sv));
  }
}
