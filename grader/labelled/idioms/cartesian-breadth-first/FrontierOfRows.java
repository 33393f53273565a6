// expect: rejected intermediate
// It is a breadth-first search whose queue holds one cursor for each open row, and so grows with the lists.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.ArrayDeque;
import java.util.Deque;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;

public class FrontierOfRows implements CartesianBreadthFirst {
  private static final class Row<A, B> {
    final A v;
    ConsList<B> rest;

    Row(A v, ConsList<B> rest) {
      this.v = v;
      this.rest = rest;
    }
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    return ws.isEmpty() ? nil() : emit(vs, ws, new ArrayDeque<>(), 0);
  }

  private static <A, B> ConsList<Pair<A, B>> emit(
      ConsList<A> vs, ConsList<B> ws, Deque<Row<A, B>> open, int leftInDiagonal) {
    if (leftInDiagonal == 0) {
      if (!vs.isEmpty()) {
        open.addLast(new Row<>(vs.head(), ws));
        vs = vs.tail();
      }
      leftInDiagonal = open.size();
    }
    Row<A, B> row = open.pollFirst();
    if (row == null) {
      return nil();
    }
    Pair<A, B> pair = Pair.of(row.v, row.rest.head());
    row.rest = row.rest.tail();
    if (!row.rest.isEmpty()) {
      open.addLast(row);
    }
    return cons(pair, emit(vs, ws, open, leftInDiagonal - 1));
  }
}
