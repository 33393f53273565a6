// expect: wrong
// Skips the cell where the two cursors meet, so an unequal middle pair passes.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.IsSelfConvolution;

public class MiddleUnchecked implements IsSelfConvolution {
  @Override
  public <T> boolean isSelfConvolution(ConsList<Pair<T, T>> ps) {
    return walk(ps, ps) != null;
  }

  static <T> ConsList<Pair<T, T>> walk(ConsList<Pair<T, T>> ps, ConsList<Pair<T, T>> all) {
    if (ps.isEmpty()) return all;
    var rest = walk(ps.tail(), all);
    return rest != null && (rest == ps || ps.head().first().equals(rest.head().second()))
        ? rest.tail()
        : null;
  }
}
