// expect: accepted
// TAFA; a list that is too short is walked a second time, but only to log its length.
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class LengthOnlyWhenShort implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    ConsList<T> lead = vs;
    for (int gap = 0; gap <= index; gap++) {
      if (lead.isEmpty()) {
        System.err.println("only " + vs.foldLeft(0, (n, v) -> n + 1) + " elements");
        return Optional.empty();
      }
      lead = lead.tail();
    }
    for (; !lead.isEmpty(); lead = lead.tail()) vs = vs.tail();
    return Optional.of(vs.head());
  }
}
