// expect: rejected calls intermediate
// Keeps the elements so far in an ArrayList and lets ConsList.of do the looping.
import java.util.ArrayList;
import java.util.List;
import taba.api.ConsList;
import taba.exercises.Prefixes;

public class VarargsFromBuffer implements Prefixes {
  @Override
  public <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs) {
    return walk(vs, new ArrayList<>());
  }

  @SuppressWarnings("unchecked")
  static <T> ConsList<ConsList<T>> walk(ConsList<T> vs, List<T> seen) {
    ConsList<T> prefix = ConsList.of((T[]) seen.toArray());
    if (vs.isEmpty()) return ConsList.cons(prefix, ConsList.nil());
    seen.add(vs.head());
    return ConsList.cons(prefix, walk(vs.tail(), seen));
  }
}
