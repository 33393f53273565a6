// expect: rejected calls
// Asks of each cell in turn whether exactly index cells follow it.
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class ProbeEachCell implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    search:
    for (; !vs.isEmpty(); vs = vs.tail()) {
      ConsList<T> probe = vs.tail();
      for (int i = 0; i < index; i++) {
        if (probe.isEmpty()) break search;
        probe = probe.tail();
      }
      if (probe.isEmpty()) return Optional.of(vs.head());
    }
    return Optional.empty();
  }
}
