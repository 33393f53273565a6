// expect: accepted
// A stream of windows is reduced to the result, each by one there and back; what peek gathers about the windows is only printed.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;

public class PeeksAtEachWindow implements CartesianBreadthFirst {
  private record Window(int row, int column, int length) {
    static Window of(int k, int m, int n) {
      int row = Math.max(0, k - n + 1);
      int lastRow = Math.min(k, m - 1);
      return new Window(row, k - lastRow, lastRow - row + 1);
    }
  }

  private static <T> ConsList<T> drop(ConsList<T> list, int count) {
    return count == 0 ? list : drop(list.tail(), count - 1);
  }

  private static <A, B> Pair<ConsList<B>, ConsList<Pair<A, B>>> convolve(
      ConsList<A> vs, int length, Pair<ConsList<B>, ConsList<Pair<A, B>>> turn) {
    if (length == 0) {
      return turn;
    }
    var back = convolve(vs.tail(), length - 1, turn);
    return Pair.of(back.first().tail(), cons(Pair.of(vs.head(), back.first().head()), back.second()));
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    int m = vs.foldRight(0, (v, count) -> count + 1);
    int n = ws.foldRight(0, (w, count) -> count + 1);
    List<Window> seen = new ArrayList<>();
    ConsList<Pair<A, B>> result =
        IntStream.iterate(m + n - 2, k -> k >= 0, k -> k - 1)
            .mapToObj(k -> Window.of(k, m, n))
            .filter(w -> w.length() > 0)
            .peek(seen::add)
            .reduce(
                nil(),
                (later, w) ->
                    convolve(drop(vs, w.row()), w.length(), Pair.of(drop(ws, w.column()), later))
                        .second(),
                (a, b) -> a);
    System.out.println(seen.stream().collect(Collectors.summarizingInt(Window::length)));
    return result;
  }
}
