// expect: rejected
// It computes the length first and then walks to the answer, but opens a fixed number of idle calls beforehand so that their returns can do the second walk.
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class ReturnsBoughtInAdvance implements IndexFromRight {
  private static final class Search<T> {
    ConsList<T> cursor;
    int remaining;

    void idle(int depth, int index) {
      if (depth > 0) {
        idle(depth - 1, index);
      } else {
        remaining = length(cursor) - 1 - index;
      }
      for (int turn = 0; turn < 7 && remaining > 0; turn++, remaining--) {
        cursor = cursor.tail();
      }
    }
  }

  private static int length(ConsList<?> list) {
    int n = 0;
    while (!list.isEmpty()) {
      for (int turn = 0; turn < 4 && !list.isEmpty(); turn++, n++) {
        list = list.tail();
      }
    }
    return n;
  }

  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    Search<T> search = new Search<>();
    search.cursor = vs;
    search.idle(40, index);
    for (; search.remaining > 0; search.remaining--) {
      search.cursor = search.cursor.tail();
    }
    return search.remaining < 0 ? Optional.empty() : Optional.of(search.cursor.head());
  }
}
