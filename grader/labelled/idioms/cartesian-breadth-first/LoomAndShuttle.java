// expect: accepted
// A mutable loom weaves each diagonal straight onto the result, going down vs and moving a shuttle along ws on the way back.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Iterator;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;

public class LoomAndShuttle implements CartesianBreadthFirst {
  private static final class Shuttle<B> implements Iterator<B> {
    private ConsList<B> rest;

    void reset(ConsList<B> ws, int offset) {
      rest = ws;
      while (offset-- > 0) {
        rest = rest.tail();
      }
    }

    @Override
    public boolean hasNext() {
      return !rest.isEmpty();
    }

    @Override
    public B next() {
      B w = rest.head();
      rest = rest.tail();
      return w;
    }
  }

  private static final class Loom<A, B> {
    final Shuttle<B> shuttle = new Shuttle<>();
    ConsList<Pair<A, B>> cloth = nil();

    void weave(ConsList<A> vs, int j, ConsList<B> ws) {
      if (vs.isEmpty() || j < 0) {
        shuttle.reset(ws, j + 1);
        return;
      }
      weave(vs.tail(), j - 1, ws);
      if (shuttle.hasNext()) {
        cloth = cons(Pair.of(vs.head(), shuttle.next()), cloth);
      }
    }
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    Loom<A, B> loom = new Loom<>();
    if (!vs.isEmpty() && !ws.isEmpty()) {
      int last = ws.foldLeft(vs.foldLeft(-2, (n, v) -> n + 1), (n, w) -> n + 1);
      for (int d = last; d >= 0; d--) {
        loom.weave(vs, d, ws);
      }
    }
    return loom.cloth;
  }
}
