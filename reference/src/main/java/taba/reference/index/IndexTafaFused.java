package taba.reference.index;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link IndexTafa} after lightweight fusion: the first phase tail-calls the second, and the option
 * between them is gone.
 */
@Solution(section = "App. D", style = Style.TAFA, calls = "n")
public final class IndexTafaFused implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    return there(vs, index, vs);
  }

  private static <T> Optional<T> there(ConsList<T> lead, int index, ConsList<T> vs) {
    if (index < 0) {
      return forth(lead, vs);
    }
    return lead.isEmpty() ? Optional.empty() : there(lead.tail(), index - 1, vs);
  }

  private static <T> Optional<T> forth(ConsList<T> lead, ConsList<T> trail) {
    return lead.isEmpty() ? Optional.of(trail.head()) : forth(lead.tail(), trail.tail());
  }
}
