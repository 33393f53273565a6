package taba.reference.catalan;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.exercises.Catalan;
import taba.spi.NonSolution;
import taba.spi.Rule;

/** What {@link CatalanDirect} avoids: the dot product of the list with a reversed copy. */
@NonSolution(
    section = "§1",
    breaks = {Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE})
public final class CatalanReversed implements Catalan {
  @Override
  public long nextCatalan(ConsList<Long> cs) {
    return dot(cs, cs.foldLeft(nil(), (rest, c) -> cons(c, rest)));
  }

  private static long dot(ConsList<Long> xs, ConsList<Long> ys) {
    return xs.isEmpty() ? 0 : xs.head() * ys.head() + dot(xs.tail(), ys.tail());
  }
}
