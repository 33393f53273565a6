// expect: rejected calls intermediate traversals
// It copies the first components into nested iterators, through which every next() falls, and walks the list again beside them.
import java.util.Collections;
import java.util.Iterator;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.IsSelfConvolution;

public class IteratorsAllTheWayDown implements IsSelfConvolution {
  private static <T> Iterator<T> prepend(T element, Iterator<T> older) {
    return new Iterator<>() {
      private boolean served;

      @Override
      public boolean hasNext() {
        return !served || older.hasNext();
      }

      @Override
      public T next() {
        if (served) {
          return older.next();
        }
        served = true;
        return element;
      }
    };
  }

  @Override
  public <T> boolean isSelfConvolution(ConsList<Pair<T, T>> ps) {
    Iterator<T> k = Collections.emptyIterator();
    ConsList<Pair<T, T>> rest = ps;
    while (!rest.isEmpty()) {
      for (int turn = 0; turn < 2 && !rest.isEmpty(); turn++) {
        k = prepend(rest.head().first(), k);
        rest = rest.tail();
      }
    }
    while (!ps.isEmpty()) {
      for (int turn = 0; turn < 2 && !ps.isEmpty(); turn++) {
        if (!k.next().equals(ps.head().second())) {
          return false;
        }
        ps = ps.tail();
      }
    }
    return true;
  }
}
