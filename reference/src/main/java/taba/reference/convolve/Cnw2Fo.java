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
 * {@link Cnw2Cb} defunctionalized: the continuation becomes the second list reversed, and {@code
 * resume} applies it in a second pass. Unlike {@link Cnv2Fo}, it needs no exception.
 */
@NonSolution(
    section = "§4.8.2",
    breaks = {Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE})
public final class Cnw2Fo implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(ws, vs, vs, nil());
  }

  private static <A, B> Optional<ConsList<Pair<A, B>>> walk(
      ConsList<B> ws, ConsList<A> lead, ConsList<A> vs, ConsList<B> sw) {
    if (ws.isEmpty() || lead.isEmpty()) {
      return ws.isEmpty() && lead.isEmpty() ? Optional.of(resume(sw, vs)) : Optional.empty();
    }
    return walk(ws.tail(), lead.tail(), vs, cons(ws.head(), sw));
  }

  private static <A, B> ConsList<Pair<A, B>> resume(ConsList<B> sw, ConsList<A> xs) {
    return sw.isEmpty() ? nil() : cons(Pair.of(xs.head(), sw.head()), resume(sw.tail(), xs.tail()));
  }
}
