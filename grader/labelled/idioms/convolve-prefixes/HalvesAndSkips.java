// expect: rejected calls traversals
// It measures the shorter length and then splits the range in halves, skipping along both lists again at every level.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolvePrefixes;

public class HalvesAndSkips implements ConvolvePrefixes {
  @Override
  public <A, B> ConsList<Pair<A, B>> convolvePrefixes(ConsList<A> vs, ConsList<B> ws) {
    int k = 0;
    ConsList<A> v = vs;
    ConsList<B> w = ws;
    while (!v.isEmpty() && !w.isEmpty()) {
      for (int i = 0; i < 4 && !v.isEmpty() && !w.isEmpty(); i++, k++) {
        v = v.tail();
        w = w.tail();
      }
    }
    return cross(vs, ws, k, nil());
  }

  private static <A, B> ConsList<Pair<A, B>> cross(
      ConsList<A> vs, ConsList<B> ws, int k, ConsList<Pair<A, B>> later) {
    if (k <= 4) {
      for (int j = 0; j < k; j++, ws = ws.tail()) {
        later = cons(Pair.of(skip(vs, k - 1 - j).head(), ws.head()), later);
      }
      return later;
    }
    int half = k / 2;
    return cross(vs, skip(ws, k - half), half, cross(skip(vs, half), ws, k - half, later));
  }

  private static <T> ConsList<T> skip(ConsList<T> list, int count) {
    for (; count >= 4; count -= 4) {
      list = list.tail().tail().tail().tail();
    }
    for (; count > 0; count--) {
      list = list.tail();
    }
    return list;
  }
}
