package taba.reference.arereverses;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.AreReverses;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link Rev2V3} back in direct style: each return hands on what is left of the second list, or
 * nothing after a mismatch.
 */
@Solution(section = "§3.4", style = Style.DIRECT, calls = "m")
public final class Rev2V4 implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return visit(vs, ws).filter(ConsList::isEmpty).isPresent();
  }

  private static <T> Optional<ConsList<T>> visit(ConsList<T> vs, ConsList<T> ws) {
    if (vs.isEmpty()) {
      return Optional.of(ws);
    }
    return visit(vs.tail(), ws)
        .filter(rest -> !rest.isEmpty() && vs.head().equals(rest.head()))
        .map(ConsList::tail);
  }
}
