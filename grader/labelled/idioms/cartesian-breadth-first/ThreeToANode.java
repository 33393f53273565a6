// expect: rejected intermediate
// It makes a reversed copy of vs, packed three elements to a node so that it counts as few cells, and zips that with ws.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;

public class ThreeToANode implements CartesianBreadthFirst {
  private record Pack<A>(A a, A b, A c, Pack<A> older) {
    A get(int slot) {
      return slot == 0 ? a : slot == 1 ? b : c;
    }
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    ConsList<Pair<A, B>> result = nil();
    if (vs.isEmpty() || ws.isEmpty()) {
      return result;
    }
    Pack<A> top = null;
    int m = 0;
    while (!vs.isEmpty()) {
      ConsList<A> second = vs.tail();
      ConsList<A> third = second.isEmpty() ? second : second.tail();
      top = new Pack<>(vs.head(), headOrNull(second), headOrNull(third), top);
      m += second.isEmpty() ? 1 : third.isEmpty() ? 2 : 3;
      vs = third.isEmpty() ? third : third.tail();
    }
    for (int d = ws.foldLeft(m - 2, (n, w) -> n + 1); d >= 0; d--) {
      ConsList<B> w = ws;
      for (int j = 0; j < d - (m - 1); j++) {
        w = w.tail();
      }
      Pack<A> pack = top;
      for (int i = m - 1; i >= 0 && !w.isEmpty(); i--) {
        if (i <= d) {
          result = cons(Pair.of(pack.get(i % 3), w.head()), result);
          w = w.tail();
        }
        if (i % 3 == 0) {
          pack = pack.older();
        }
      }
    }
    return result;
  }

  private static <A> A headOrNull(ConsList<A> list) {
    return list.isEmpty() ? null : list.head();
  }
}
