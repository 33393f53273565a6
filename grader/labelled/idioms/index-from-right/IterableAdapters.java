// expect: accepted
// TAFA with two iterators from an Iterable adapter, the leading one driven by for-each.
import java.util.Iterator;
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class IterableAdapters implements IndexFromRight {
  static <T> Iterable<T> elements(ConsList<T> list) {
    return () ->
        new Iterator<>() {
          ConsList<T> rest = list;

          @Override
          public boolean hasNext() {
            return !rest.isEmpty();
          }

          @Override
          public T next() {
            T head = rest.head();
            rest = rest.tail();
            return head;
          }
        };
  }

  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    Iterator<T> lag = elements(vs).iterator();
    T found = null;
    int seen = 0;
    for (T ignored : elements(vs)) {
      if (seen++ >= index) found = lag.next();
    }
    return Optional.ofNullable(found);
  }
}
