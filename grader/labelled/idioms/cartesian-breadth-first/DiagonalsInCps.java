// expect: accepted
// Everything is in continuation-passing style: a diagonal's calls go down vs, and its continuations walk ws and cons the result.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;

public class DiagonalsInCps implements CartesianBreadthFirst {
  private interface Back<A, B> {
    ConsList<Pair<A, B>> apply(ConsList<B> cursor, ConsList<Pair<A, B>> later);
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    if (vs.isEmpty() || ws.isEmpty()) {
      return nil();
    }
    ConsList<Pair<A, B>> result = nil();
    for (int d = count(vs, count(ws, -2)); d >= 0; d--) {
      result = there(vs, d, ws, result, (cursor, pairs) -> pairs);
    }
    return result;
  }

  private static <A, B> ConsList<Pair<A, B>> there(
      ConsList<A> vs, int j, ConsList<B> ws, ConsList<Pair<A, B>> later, Back<A, B> k) {
    if (j < 0) {
      return k.apply(ws, later);
    }
    if (vs.isEmpty()) {
      return there(vs, j - 1, ws.tail(), later, k);
    }
    return there(
        vs.tail(),
        j - 1,
        ws,
        later,
        (cursor, pairs) ->
            cursor.isEmpty()
                ? pairs
                : k.apply(cursor.tail(), cons(Pair.of(vs.head(), cursor.head()), pairs)));
  }

  private static int count(ConsList<?> list, int soFar) {
    return list.isEmpty() ? soFar : count(list.tail(), soFar + 1);
  }
}
