package taba.reference.deconvolve;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Deconvolve;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * The deconvolution in direct style. Each return takes an x from its own pair, and a y from a
 * cursor that started again at the front.
 */
@Solution(section = "closing", style = Style.DIRECT, calls = "n")
public final class DeconvolveDirect implements Deconvolve {
  private record Returned<A, B>(ConsList<Pair<A, B>> cursor, ConsList<A> xs, ConsList<B> ys) {}

  @Override
  public <A, B> Pair<ConsList<A>, ConsList<B>> deconvolve(ConsList<Pair<A, B>> ps) {
    Returned<A, B> back = visit(ps, ps);
    return Pair.of(back.xs(), back.ys());
  }

  private static <A, B> Returned<A, B> visit(ConsList<Pair<A, B>> rest, ConsList<Pair<A, B>> ps) {
    if (rest.isEmpty()) {
      return new Returned<>(ps, nil(), nil());
    }
    Returned<A, B> back = visit(rest.tail(), ps);
    return new Returned<>(
        back.cursor().tail(),
        cons(rest.head().first(), back.xs()),
        cons(back.cursor().head().second(), back.ys()));
  }
}
