package taba.reference.arereverses;

import java.util.function.Predicate;
import taba.api.ConsList;
import taba.exercises.AreReverses;
import taba.spi.Solution;
import taba.spi.Style;

/** The walk of {@link Rev2V1Refunctionalized} only accumulates, so it is a fold-left. */
@Solution(section = "App. B", style = Style.FOLD, calls = "m")
public final class Rev2V1FoldLeft implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    Predicate<ConsList<T>> done = ConsList::isEmpty;
    return vs.foldLeft(done, (k, v) -> Compare.expecting(v, k)).test(ws);
  }
}
