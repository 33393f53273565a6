// expect: rejected intermediate
// One pass, but a deque holds the last index + 1 elements, as many as the list for a large index.
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class SlidingWindow implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    Deque<T> window = new ArrayDeque<>();
    for (; !vs.isEmpty(); vs = vs.tail()) {
      window.addLast(vs.head());
      if (window.size() - 1 > index) window.removeFirst();
    }
    return window.size() > index ? Optional.of(window.getFirst()) : Optional.empty();
  }
}
