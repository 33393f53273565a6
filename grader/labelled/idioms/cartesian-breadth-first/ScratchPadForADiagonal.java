// expect: rejected intermediate
// It copies the stretch of vs for each diagonal onto a stack that is emptied again at once, and is never longer than one diagonal.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.ArrayDeque;
import java.util.Deque;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;

public class ScratchPadForADiagonal implements CartesianBreadthFirst {
  private final Deque<Object> scratch = new ArrayDeque<>();

  @Override
  @SuppressWarnings("unchecked")
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    int m = vs.foldLeft(0, (count, v) -> count + 1);
    int n = ws.foldLeft(0, (count, w) -> count + 1);
    ConsList<Pair<A, B>> result = nil();
    for (int k = m + n - 2; k >= 0; k--) {
      ConsList<A> v = vs;
      for (int i = 0; i <= k && i < m; i++, v = v.tail()) {
        if (k - i < n) {
          scratch.push(v.head());
        }
      }
      ConsList<B> w = ws;
      for (int j = 0; !scratch.isEmpty(); j++, w = w.tail()) {
        if (k - j < m) {
          result = cons(Pair.of((A) scratch.pop(), w.head()), result);
        }
      }
    }
    return result;
  }
}
