// expect: accepted
// TAFA with a gap of index + 1, in an int. No index is large enough to overflow it.
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class GapOverflows implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    ConsList<T> lead = vs;
    for (int gap = index + 1; gap > 0; gap--) {
      if (lead.isEmpty()) return Optional.empty();
      lead = lead.tail();
    }
    for (; !lead.isEmpty(); lead = lead.tail()) vs = vs.tail();
    return Optional.of(vs.head());
  }
}
