// expect: rejected intermediate
// Each call copies the elements so far into a longer array, which the returns index.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class GrownByArraycopy implements SelfConvolve {
  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    return walk(vs, new Object[0], new Object[1][]);
  }

  @SuppressWarnings("unchecked")
  static <T> ConsList<Pair<T, T>> walk(ConsList<T> vs, Object[] seen, Object[][] all) {
    if (vs.isEmpty()) {
      all[0] = seen;
      return ConsList.nil();
    }
    Object[] more = new Object[seen.length + 1];
    System.arraycopy(seen, 0, more, 1, seen.length);
    more[0] = vs.head();
    ConsList<Pair<T, T>> rest = walk(vs.tail(), more, all);
    return ConsList.cons(Pair.of(vs.head(), (T) all[0][seen.length]), rest);
  }
}
