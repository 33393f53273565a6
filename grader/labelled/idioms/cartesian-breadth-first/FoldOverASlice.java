// expect: accepted
// A fold of the student's own over a slice of vs conses each diagonal, on its returns, straight onto the later ones.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.function.BiFunction;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;

public class FoldOverASlice implements CartesianBreadthFirst {
  private record Slice<T>(ConsList<T> first, int length) {
    static <T> Slice<T> of(ConsList<T> list, int from, int to) {
      return from == 0 ? new Slice<>(list, to + 1) : of(list.tail(), from - 1, to - 1);
    }

    <R> R foldBack(R start, BiFunction<T, R, R> f) {
      return length == 0
          ? start
          : f.apply(first.head(), new Slice<>(first.tail(), length - 1).foldBack(start, f));
    }
  }

  private record Zip<A, B>(ConsList<B> cursor, ConsList<Pair<A, B>> pairs) {
    static <A, B> Zip<A, B> step(A v, Zip<A, B> zip) {
      return new Zip<>(zip.cursor.tail(), cons(Pair.of(v, zip.cursor.head()), zip.pairs));
    }
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    int m = vs.foldLeft(0, (count, v) -> count + 1);
    int n = ws.foldLeft(0, (count, w) -> count + 1);
    ConsList<Pair<A, B>> pairs = nil();
    for (int d = m + n - 2; d >= 0 && m * n > 0; d--) {
      int low = Math.max(0, d - n + 1);
      int high = Math.min(d, m - 1);
      Zip<A, B> start = new Zip<>(Slice.of(ws, d - high, d - low).first(), pairs);
      pairs = Slice.of(vs, low, high).foldBack(start, Zip::step).pairs();
    }
    return pairs;
  }
}
