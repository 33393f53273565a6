package taba.reference.arereverses;

import java.util.function.Predicate;
import taba.api.ConsList;
import taba.exercises.AreReverses;
import taba.spi.Solution;
import taba.spi.Style;

/** {@link Rev2V1Refunctionalized} with fold-left, which fits its walk. */
@Solution(section = "App. B", style = Style.FOLD, calls = "m")
public final class Rev2V1FoldLeft implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    Predicate<ConsList<T>> initial = ConsList::isEmpty;
    Predicate<ConsList<T>> whole =
        vs.foldLeft(
            initial, (k, v) -> ys -> !ys.isEmpty() && v.equals(ys.head()) && k.test(ys.tail()));
    return whole.test(ws);
  }
}
