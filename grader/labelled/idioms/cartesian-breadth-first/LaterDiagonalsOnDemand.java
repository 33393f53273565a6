// expect: accepted
// The later diagonals are a lazy value, forced where a diagonal turns round, and its returns cons straight onto them.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.function.Supplier;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;

public class LaterDiagonalsOnDemand implements CartesianBreadthFirst {
  private static final class Lazy<T> {
    private Supplier<T> thunk;
    private T value;

    Lazy(Supplier<T> thunk) {
      this.thunk = thunk;
    }

    T force() {
      if (thunk != null) {
        value = thunk.get();
        thunk = null;
      }
      return value;
    }
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    return vs.isEmpty() ? nil() : diagonals(vs, 1, vs.tail(), ws).force();
  }

  private static <A, B> Lazy<ConsList<Pair<A, B>>> diagonals(
      ConsList<A> vs, int reach, ConsList<A> beyond, ConsList<B> ws) {
    return new Lazy<>(
        () -> {
          if (ws.isEmpty()) {
            return nil();
          }
          Lazy<ConsList<Pair<A, B>>> later =
              beyond.isEmpty()
                  ? diagonals(vs, reach, beyond, ws.tail())
                  : diagonals(vs, reach + 1, beyond.tail(), ws);
          return diagonal(vs, reach, ws, later).second();
        });
  }

  private static <A, B> Pair<ConsList<B>, ConsList<Pair<A, B>>> diagonal(
      ConsList<A> vs, int reach, ConsList<B> ws, Lazy<ConsList<Pair<A, B>>> later) {
    if (reach == 0) {
      return Pair.of(ws, later.force());
    }
    var back = diagonal(vs.tail(), reach - 1, ws, later);
    return back.first() instanceof ConsList.Cons<B> cell
        ? Pair.of(cell.tail(), cons(Pair.of(vs.head(), cell.head()), back.second()))
        : back;
  }
}
