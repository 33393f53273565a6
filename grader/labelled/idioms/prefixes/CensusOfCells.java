// expect: accepted
// The article's reusable continuation; afterwards a set of all the result's cells is gathered only to print how many are shared.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.UnaryOperator;
import taba.api.ConsList;
import taba.exercises.Prefixes;

public class CensusOfCells implements Prefixes {
  private static <T> ConsList<ConsList<T>> visit(ConsList<T> rest, UnaryOperator<ConsList<T>> k) {
    ConsList<T> prefix = k.apply(nil());
    if (rest.isEmpty()) {
      return cons(prefix, nil());
    }
    T v = rest.head();
    return cons(prefix, visit(rest.tail(), tail -> k.apply(cons(v, tail))));
  }

  private static <T> ConsList<ConsList<T>> census(ConsList<ConsList<T>> lists) {
    Set<Object> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
    int shared = 0;
    for (ConsList<T> list : lists.toList()) {
      for (ConsList<T> cell = list; !cell.isEmpty(); cell = cell.tail()) {
        if (!distinct.add(cell)) {
          shared++;
        }
      }
    }
    System.out.println(distinct.size() + " cells, " + shared + " shared");
    return lists;
  }

  @Override
  public <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs) {
    return census(visit(vs, UnaryOperator.identity()));
  }
}
