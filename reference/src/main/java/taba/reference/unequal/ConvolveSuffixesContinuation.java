package taba.reference.unequal;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolveSuffixes;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link ConvolvePrefixesContinuation}, going on to the end of the longer list. If the first ends
 * first, two cursors slide through the second as in TAFA. If the second ends first, the
 * continuation passes over the elements that it has no partner for.
 */
@Solution(section = "§7.2", style = Style.CONTINUATIONS, calls = "max(m, n)")
public final class ConvolveSuffixesContinuation implements ConvolveSuffixes {
  private interface Continuation<A, B> {
    ConsList<Pair<A, B>> apply(ConsList<B> ys, ConsList<Pair<A, B>> ps);
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> convolveSuffixes(ConsList<A> vs, ConsList<B> ws) {
    return walk(vs, ws, ws, (ys, ps) -> ps);
  }

  private static <A, B> ConsList<Pair<A, B>> walk(
      ConsList<A> vs, ConsList<B> lead, ConsList<B> ws, Continuation<A, B> k) {
    if (vs.isEmpty()) {
      return k.apply(slide(lead, ws), nil());
    }
    return walk(
        vs.tail(),
        lead.isEmpty() ? lead : lead.tail(),
        ws,
        (ys, ps) ->
            ys.isEmpty()
                ? k.apply(ys, ps)
                : k.apply(ys.tail(), cons(Pair.of(vs.head(), ys.head()), ps)));
  }

  private static <B> ConsList<B> slide(ConsList<B> lead, ConsList<B> trail) {
    return lead.isEmpty() ? trail : slide(lead.tail(), trail.tail());
  }
}
