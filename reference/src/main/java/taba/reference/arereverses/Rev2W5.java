package taba.reference.arereverses;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.AreReverses;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link Rev2V5} walking both lists on the way there. It comes back only if they end together, so
 * the returns need not look out for an empty list.
 */
@Solution(section = "§3", style = Style.DIRECT, calls = "min(m, n)")
public final class Rev2W5 implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    class Local {
      Optional<ConsList<T>> visit(ConsList<T> xs, ConsList<T> lead) {
        if (xs.isEmpty() || lead.isEmpty()) {
          return xs.isEmpty() && lead.isEmpty() ? Optional.of(ws) : Optional.empty();
        }
        return visit(xs.tail(), lead.tail())
            .filter(ys -> xs.head().equals(ys.head()))
            .map(ConsList::tail);
      }
    }
    return new Local().visit(vs, ws).isPresent();
  }
}
