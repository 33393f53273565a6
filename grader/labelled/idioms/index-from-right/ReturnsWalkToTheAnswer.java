// expect: accepted
// The calls find the length, and the returns walk a cursor to the answer, which is no independent traversal.
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class ReturnsWalkToTheAnswer implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    AtomicReference<ConsList<T>> cursor = new AtomicReference<>(vs);
    return length(vs, index, cursor) > index ? Optional.of(cursor.get().head()) : Optional.empty();
  }

  static <T> int length(ConsList<T> vs, int index, AtomicReference<ConsList<T>> cursor) {
    if (vs.isEmpty()) return 0;
    int after = length(vs.tail(), index, cursor);
    if (after > index) cursor.updateAndGet(ConsList::tail);
    return after + 1;
  }
}
