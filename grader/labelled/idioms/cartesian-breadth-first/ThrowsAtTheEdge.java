// expect: accepted
// Each diagonal is one there and back onto the result, cut short by an exception at the edge of ws; a tally of how each ended is only printed.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;

public class ThrowsAtTheEdge implements CartesianBreadthFirst {
  private enum Ending {
    TOP_ROW,
    RIGHT_EDGE
  }

  private static final class Edge extends Exception {
    Edge() {
      super(null, null, false, false);
    }
  }

  private static final class Grid<A, B> {
    ConsList<Pair<A, B>> result = nil();

    ConsList<B> diagonal(ConsList<A> vs, int steps, ConsList<B> ws) throws Edge {
      if (steps == 0) {
        return ws;
      }
      ConsList<B> cursor = diagonal(vs.isEmpty() ? vs : vs.tail(), steps - 1, ws);
      if (cursor.isEmpty()) {
        throw new Edge();
      }
      if (!vs.isEmpty()) {
        result = cons(Pair.of(vs.head(), cursor.head()), result);
      }
      return cursor.tail();
    }
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    Grid<A, B> grid = new Grid<>();
    Map<Ending, Set<Integer>> endings = new EnumMap<>(Ending.class);
    int steps = ws.foldLeft(vs.foldLeft(-1, (n, v) -> n + 1), (n, w) -> n + 1);
    for (; steps > 0; steps--) {
      Ending ending = Ending.TOP_ROW;
      try {
        grid.diagonal(vs, steps, ws);
      } catch (Edge e) {
        ending = Ending.RIGHT_EDGE;
      }
      endings.computeIfAbsent(ending, key -> new TreeSet<>()).add(steps - 1);
    }
    System.out.println(endings);
    return grid.result;
  }
}
