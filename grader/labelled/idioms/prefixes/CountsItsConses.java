// expect: accepted
// The article's reusable continuation, with counters of how often each link is applied that are only printed.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import taba.api.ConsList;
import taba.exercises.Prefixes;

public class CountsItsConses implements Prefixes {
  private final Map<Integer, Integer> applications = new TreeMap<>();
  private long cells;

  @Override
  public <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs) {
    applications.clear();
    cells = 0;
    ConsList<ConsList<T>> result = walk(vs, 0, UnaryOperator.identity());
    System.out.println(cells + " cells; applications of each link: " + applications);
    return result;
  }

  private <T> ConsList<ConsList<T>> walk(ConsList<T> vs, int depth, UnaryOperator<ConsList<T>> k) {
    ConsList<T> prefix = k.apply(nil());
    if (vs.isEmpty()) {
      return counted(prefix, nil());
    }
    T v = vs.head();
    UnaryOperator<ConsList<T>> longer =
        rest -> {
          applications.merge(depth, 1, Integer::sum);
          return k.apply(counted(v, rest));
        };
    return counted(prefix, walk(vs.tail(), depth + 1, longer));
  }

  private <E> ConsList<E> counted(E head, ConsList<E> tail) {
    cells++;
    return cons(head, tail);
  }
}
