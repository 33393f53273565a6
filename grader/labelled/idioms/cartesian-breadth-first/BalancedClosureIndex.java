// expect: rejected intermediate
// It copies ws into a balanced search tree made of closures, and looks each partner up by index.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.function.IntFunction;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;

public class BalancedClosureIndex implements CartesianBreadthFirst {
  private static final class Reader<B> {
    ConsList<B> rest;

    IntFunction<B> read(int from, int to) {
      if (to - from == 1) {
        B element = rest.head();
        rest = rest.tail();
        return j -> element;
      }
      int middle = (from + to) / 2;
      IntFunction<B> low = read(from, middle);
      IntFunction<B> high = read(middle, to);
      return j -> j < middle ? low.apply(j) : high.apply(j);
    }
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    int m = vs.foldLeft(0, (count, v) -> count + 1);
    int n = ws.foldLeft(0, (count, w) -> count + 1);
    ConsList<Pair<A, B>> result = nil();
    if (m == 0 || n == 0) {
      return result;
    }
    Reader<B> reader = new Reader<>();
    reader.rest = ws;
    IntFunction<B> k = reader.read(0, n);
    for (int d = m + n - 2; d >= 0; d--) {
      result = diagonal(vs, d, n, k, result);
    }
    return result;
  }

  private static <A, B> ConsList<Pair<A, B>> diagonal(
      ConsList<A> vs, int j, int n, IntFunction<B> k, ConsList<Pair<A, B>> later) {
    if (vs.isEmpty() || j < 0) {
      return later;
    }
    ConsList<Pair<A, B>> rest = diagonal(vs.tail(), j - 1, n, k, later);
    return j < n ? cons(Pair.of(vs.head(), k.apply(j)), rest) : rest;
  }
}
