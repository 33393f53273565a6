package taba.reference.arereverses;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.AreReverses;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link Rev2V4} lambda-dropped: the helper is local and sees the second list. Java has no local
 * functions, so it lives in a local class.
 */
@Solution(section = "§3", style = Style.DIRECT, calls = "m")
public final class Rev2V5 implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    class Local {
      Optional<ConsList<T>> visit(ConsList<T> xs) {
        if (xs.isEmpty()) {
          return Optional.of(ws);
        }
        return visit(xs.tail())
            .filter(ys -> !ys.isEmpty() && xs.head().equals(ys.head()))
            .map(ConsList::tail);
      }
    }
    return new Local().visit(vs).filter(ConsList::isEmpty).isPresent();
  }
}
