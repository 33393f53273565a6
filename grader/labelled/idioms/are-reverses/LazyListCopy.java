// expect: rejected intermediate
// The calls stack the first list in a lazy list, records joined by suppliers, which the returns pop.
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class LazyListCopy implements AreReverses {
  record Cell<T>(T head, Supplier<Cell<T>> tail) {}

  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    ConsList<T> rest = walk(vs, ws, new AtomicReference<>());
    return rest != null && rest.isEmpty();
  }

  static <T> ConsList<T> walk(ConsList<T> vs, ConsList<T> ws, AtomicReference<Cell<T>> top) {
    if (vs.isEmpty()) return ws;
    Cell<T> below = top.get();
    top.set(new Cell<>(vs.head(), () -> below));
    ConsList<T> rest = walk(vs.tail(), ws, top);
    Cell<T> popped = top.getAndUpdate(cell -> cell.tail().get());
    return rest != null && !rest.isEmpty() && rest.head().equals(popped.head())
        ? rest.tail()
        : null;
  }
}
