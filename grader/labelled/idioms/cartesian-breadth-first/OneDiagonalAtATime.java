// expect: rejected calls intermediate
// Each diagonal is made first as a list of its own, from pairs that end up in the result, and is then copied in front.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;

public class OneDiagonalAtATime implements CartesianBreadthFirst {
  @Override
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    return from(0, vs, ws);
  }

  private static <A, B> ConsList<Pair<A, B>> from(int d, ConsList<A> vs, ConsList<B> ws) {
    ConsList<Pair<A, B>> pending = nil();
    int j = d;
    for (ConsList<A> v = vs; !v.isEmpty() && j >= 0; v = v.tail(), j--) {
      ConsList<B> w = hop(ws, j);
      if (!w.isEmpty()) {
        pending = cons(Pair.of(v.head(), w.head()), pending);
      }
    }
    if (pending.isEmpty()) {
      return pending;
    }
    return pending.foldLeft(from(d + 1, vs, ws), (later, pair) -> cons(pair, later));
  }

  private static <B> ConsList<B> hop(ConsList<B> ws, int count) {
    while (count > 0 && !ws.isEmpty()) {
      for (int i = 0; i < 8 && count > 0 && !ws.isEmpty(); i++, count--) {
        ws = ws.tail();
      }
    }
    return ws;
  }
}
