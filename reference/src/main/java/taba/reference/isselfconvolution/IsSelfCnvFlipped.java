package taba.reference.isselfconvolution;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.IsSelfConvolution;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * What {@link IsSelfCnvDirect} avoids: build the reversed list of flipped pairs, then compare it
 * with the original.
 */
@NonSolution(
    section = "closing",
    breaks = {Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE})
public final class IsSelfCnvFlipped implements IsSelfConvolution {
  @Override
  public <T> boolean isSelfConvolution(ConsList<Pair<T, T>> ps) {
    ConsList<Pair<T, T>> flipped =
        ps.foldLeft(nil(), (qs, p) -> cons(Pair.of(p.second(), p.first()), qs));
    return ps.equals(flipped);
  }
}
