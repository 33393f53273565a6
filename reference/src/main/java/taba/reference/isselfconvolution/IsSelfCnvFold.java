package taba.reference.isselfconvolution;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.IsSelfConvolution;
import taba.spi.Solution;
import taba.spi.Style;

/** {@link IsSelfCnvDirect} with fold-right. */
@Solution(section = "closing", style = Style.FOLD, calls = "n")
public final class IsSelfCnvFold implements IsSelfConvolution {
  @Override
  public <T> boolean isSelfConvolution(ConsList<Pair<T, T>> ps) {
    return ps.foldRight(
            Optional.of(ps),
            (p, back) ->
                back.filter(qs -> p.first().equals(qs.head().second())).map(ConsList::tail))
        .isPresent();
  }
}
