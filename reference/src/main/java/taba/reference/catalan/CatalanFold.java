package taba.reference.catalan;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Catalan;
import taba.spi.Solution;
import taba.spi.Style;

/** {@link CatalanDirect} with fold-right. */
@Solution(section = "§1", style = Style.FOLD, calls = "n")
public final class CatalanFold implements Catalan {
  @Override
  public long nextCatalan(ConsList<Long> cs) {
    return cs.foldRight(
            Pair.of(cs, 0L),
            (c, back) -> Pair.of(back.first().tail(), back.second() + c * back.first().head()))
        .second();
  }
}
