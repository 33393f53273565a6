package taba.reference.unequal;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolvePrefixes;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * The convolution that walks both lists, except that it turns back when either ends and ignores
 * whatever is left.
 */
@Solution(section = "§7.1", style = Style.CONTINUATIONS, calls = "min(m, n)")
public final class ConvolvePrefixesContinuation implements ConvolvePrefixes {
  private interface Continuation<A, B> {
    ConsList<Pair<A, B>> apply(ConsList<B> ys, ConsList<Pair<A, B>> ps);
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> convolvePrefixes(ConsList<A> vs, ConsList<B> ws) {
    return walk(vs, ws, ws, (ys, ps) -> ps);
  }

  private static <A, B> ConsList<Pair<A, B>> walk(
      ConsList<A> vs, ConsList<B> rest, ConsList<B> ws, Continuation<A, B> k) {
    if (vs.isEmpty() || rest.isEmpty()) {
      return k.apply(ws, nil());
    }
    return walk(
        vs.tail(),
        rest.tail(),
        ws,
        (ys, ps) -> k.apply(ys.tail(), cons(Pair.of(vs.head(), ys.head()), ps)));
  }
}
