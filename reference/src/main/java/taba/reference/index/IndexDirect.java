package taba.reference.index;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;
import taba.spi.Solution;
import taba.spi.Style;

/** The calls go to the end of the list, and the returns count the index down. */
@Solution(section = "§6.1", style = Style.DIRECT, calls = "n")
public final class IndexDirect implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    return visit(vs, index).found();
  }

  private static <T> Search<T> visit(ConsList<T> vs, int index) {
    return vs.isEmpty() ? new Search.Counting<>(index) : visit(vs.tail(), index).past(vs.head());
  }
}
