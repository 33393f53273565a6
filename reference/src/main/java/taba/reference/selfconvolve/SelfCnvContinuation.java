package taba.reference.selfconvolve;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link SelfCnvDirect} in continuation-passing style. The pair that each call returned becomes the
 * two arguments of its continuation.
 */
@Solution(section = "§2.3", style = Style.CONTINUATIONS, calls = "n")
public final class SelfCnvContinuation implements SelfConvolve {
  private interface Continuation<T> {
    ConsList<Pair<T, T>> apply(ConsList<T> ws, ConsList<Pair<T, T>> ps);
  }

  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    return visit(vs, vs, (ws, ps) -> ps);
  }

  private static <T> ConsList<Pair<T, T>> visit(
      ConsList<T> rest, ConsList<T> vs, Continuation<T> k) {
    if (rest.isEmpty()) {
      return k.apply(vs, nil());
    }
    return visit(
        rest.tail(), vs, (ws, ps) -> k.apply(ws.tail(), cons(Pair.of(rest.head(), ws.head()), ps)));
  }
}
