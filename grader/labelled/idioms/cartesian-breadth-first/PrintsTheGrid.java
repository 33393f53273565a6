// expect: accepted
// Each diagonal is one there and back onto the result; an m by n grid of the order of the visits is only printed.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Arrays;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;

public class PrintsTheGrid implements CartesianBreadthFirst {
  private int[][] grid;
  private int stamp;

  @Override
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    int m = vs.foldRight(0, (v, count) -> count + 1);
    int n = ws.foldRight(0, (w, count) -> count + 1);
    grid = new int[m][n];
    stamp = m * n;
    ConsList<Pair<A, B>> result = nil();
    for (int d = m + n - 2; d >= 0 && m > 0 && n > 0; d--) {
      result = diagonal(vs, 0, d, ws, result).second();
    }
    for (int[] row : grid) {
      System.out.println(Arrays.toString(row));
    }
    return result;
  }

  private <A, B> Pair<ConsList<B>, ConsList<Pair<A, B>>> diagonal(
      ConsList<A> vs, int i, int d, ConsList<B> ws, ConsList<Pair<A, B>> later) {
    if (vs.isEmpty() || i > d) {
      for (int j = 0; j <= d - i; j++) {
        ws = ws.tail();
      }
      return Pair.of(ws, later);
    }
    var back = diagonal(vs.tail(), i + 1, d, ws, later);
    ConsList<B> cursor = back.first();
    if (cursor.isEmpty()) {
      return back;
    }
    grid[i][d - i] = stamp--;
    return Pair.of(cursor.tail(), cons(Pair.of(vs.head(), cursor.head()), back.second()));
  }
}
