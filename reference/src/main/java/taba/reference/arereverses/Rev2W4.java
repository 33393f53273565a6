package taba.reference.arereverses;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.AreReverses;
import taba.spi.Solution;
import taba.spi.Style;

/** {@link Rev2W5} lambda-lifted: the second list travels along as a parameter. */
@Solution(section = "§3", style = Style.DIRECT, calls = "min(m, n)")
public final class Rev2W4 implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return visit(vs, ws, ws).isPresent();
  }

  private static <T> Optional<ConsList<T>> visit(ConsList<T> vs, ConsList<T> lead, ConsList<T> ws) {
    if (vs.isEmpty() || lead.isEmpty()) {
      return vs.isEmpty() && lead.isEmpty() ? Optional.of(ws) : Optional.empty();
    }
    return visit(vs.tail(), lead.tail(), ws)
        .filter(rest -> vs.head().equals(rest.head()))
        .map(ConsList::tail);
  }
}
