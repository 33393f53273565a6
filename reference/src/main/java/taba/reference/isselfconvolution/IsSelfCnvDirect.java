package taba.reference.isselfconvolution;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.IsSelfConvolution;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * The test for reverses, on one list: each return compares its own first component with the second
 * component of the pair that it is handed.
 */
@Solution(section = "closing", style = Style.DIRECT, calls = "n")
public final class IsSelfCnvDirect implements IsSelfConvolution {
  @Override
  public <T> boolean isSelfConvolution(ConsList<Pair<T, T>> ps) {
    return visit(ps, ps).isPresent();
  }

  private static <T> Optional<ConsList<Pair<T, T>>> visit(
      ConsList<Pair<T, T>> rest, ConsList<Pair<T, T>> ps) {
    if (rest.isEmpty()) {
      return Optional.of(ps);
    }
    return visit(rest.tail(), ps)
        .filter(qs -> rest.head().first().equals(qs.head().second()))
        .map(ConsList::tail);
  }
}
