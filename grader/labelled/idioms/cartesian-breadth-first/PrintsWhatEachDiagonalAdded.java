// expect: accepted
// Each diagonal is one there and back straight onto the later ones; the cells that it added are then copied out only to be printed.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.ArrayList;
import java.util.List;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;

public class PrintsWhatEachDiagonalAdded implements CartesianBreadthFirst {
  private record Back<A, B>(ConsList<B> cursor, ConsList<Pair<A, B>> pairs) {}

  private static <A, B> Back<A, B> diagonal(ConsList<A> vs, ConsList<A> last, Back<A, B> turn) {
    Back<A, B> back = vs == last ? turn : diagonal(vs.tail(), last, turn);
    if (back.cursor().isEmpty()) {
      return back;
    }
    return new Back<>(
        back.cursor().tail(), cons(Pair.of(vs.head(), back.cursor().head()), back.pairs()));
  }

  private static <T> List<T> upTo(ConsList<T> list, ConsList<T> stop) {
    List<T> front = new ArrayList<>();
    for (; list != stop; list = list.tail()) {
      front.add(list.head());
    }
    return front;
  }

  private static <A, B> ConsList<Pair<A, B>> from(ConsList<A> vs, ConsList<A> last, ConsList<B> ws) {
    if (ws.isEmpty()) {
      return nil();
    }
    ConsList<Pair<A, B>> later =
        last.tail().isEmpty() ? from(vs, last, ws.tail()) : from(vs, last.tail(), ws);
    ConsList<Pair<A, B>> all = diagonal(vs, last, new Back<>(ws, later)).pairs();
    List<Pair<A, B>> added = upTo(all, later);
    System.out.println("+" + added.size() + " " + added.subList(0, Math.min(3, added.size())));
    return all;
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    return vs.isEmpty() ? nil() : from(vs, vs, ws);
  }
}
