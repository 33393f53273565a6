package taba.reference.deconvolve;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Deconvolve;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * {@link DeconvolveFold} taken apart into a fold for each list. It builds nothing but the result,
 * in two traversals.
 */
@NonSolution(
    section = "closing",
    breaks = {Rule.CALLS, Rule.TRAVERSALS})
public final class DeconvolveTwoFolds implements Deconvolve {
  @Override
  public <A, B> Pair<ConsList<A>, ConsList<B>> deconvolve(ConsList<Pair<A, B>> ps) {
    ConsList<A> xs = ps.foldRight(nil(), (p, rest) -> cons(p.first(), rest));
    ConsList<B> ys = ps.foldLeft(nil(), (rest, p) -> cons(p.second(), rest));
    return Pair.of(xs, ys);
  }
}
