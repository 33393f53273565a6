// expect: rejected intermediate
// It shelves every element of vs in a handler of a logger, and uses the logger's list of handlers as an array.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;

public class HandlersAsShelves implements CartesianBreadthFirst {
  private static final class Shelf<T> extends Handler {
    final T element;

    Shelf(T element) {
      this.element = element;
    }

    @Override
    public void publish(LogRecord entry) {}

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }

  @Override
  @SuppressWarnings("unchecked")
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    Logger log = Logger.getAnonymousLogger();
    int m = 0;
    for (; !vs.isEmpty(); vs = vs.tail(), m++) {
      log.addHandler(new Shelf<>(vs.head()));
    }
    ConsList<Pair<A, B>> result = nil();
    for (int k = ws.foldLeft(m - 2, (count, w) -> count + 1); k >= 0; k--) {
      ConsList<B> rest = ws;
      for (int i = k; i >= 0 && !rest.isEmpty(); i--, rest = rest.tail()) {
        if (i < m) {
          result = cons(Pair.of(((Shelf<A>) log.getHandlers()[i]).element, rest.head()), result);
        }
      }
    }
    return result;
  }
}
