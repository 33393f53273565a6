package taba.reference.index;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * Indexing from the right with no way back (There and Forth Again): send a cursor ahead past index
 * + 1 cells, then slide it and a second cursor until it reaches the end.
 */
@Solution(section = "§6.1.2", style = Style.TAFA, calls = "n")
public final class IndexTafa implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    return there(vs, index).map(lead -> forth(lead, vs));
  }

  private static <T> Optional<ConsList<T>> there(ConsList<T> lead, int index) {
    if (index < 0) {
      return Optional.of(lead);
    }
    return lead.isEmpty() ? Optional.empty() : there(lead.tail(), index - 1);
  }

  private static <T> T forth(ConsList<T> lead, ConsList<T> trail) {
    return lead.isEmpty() ? trail.head() : forth(lead.tail(), trail.tail());
  }
}
