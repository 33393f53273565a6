// expect: rejected intermediate
// It copies the list into a persistent trie, each of whose arrays has eight slots and is filled in one step, and indexes that from both ends.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.IsSelfConvolution;

public class TrieOfSmallArrays implements IsSelfConvolution {
  private static Object[] with(Object node, int slot, Object child) {
    Object[] copy = node == null ? new Object[8] : ((Object[]) node).clone();
    copy[slot & 7] = child;
    return copy;
  }

  private static Object child(Object node, int slot) {
    return node == null ? null : ((Object[]) node)[slot & 7];
  }

  private static Object put(Object root, int i, Object value) {
    Object a = child(root, i >> 12);
    Object b = child(a, i >> 9);
    Object c = child(b, i >> 6);
    Object d = child(c, i >> 3);
    Object low = with(c, i >> 3, with(d, i, value));
    return with(root, i >> 12, with(a, i >> 9, with(b, i >> 6, low)));
  }

  private static Pair<?, ?> get(Object root, int i) {
    Object middle = child(child(child(root, i >> 12), i >> 9), i >> 6);
    return (Pair<?, ?>) child(child(middle, i >> 3), i);
  }

  @Override
  public <T> boolean isSelfConvolution(ConsList<Pair<T, T>> ps) {
    Object root = null;
    int n = 0;
    while (!ps.isEmpty()) {
      for (int turn = 0; turn < 2 && !ps.isEmpty(); turn++, ps = ps.tail()) {
        root = put(root, n++, ps.head());
      }
    }
    for (int i = 0, j = n - 1; i <= j; i++, j--) {
      Pair<?, ?> front = get(root, i);
      Pair<?, ?> back = get(root, j);
      if (!front.first().equals(back.second()) || !front.second().equals(back.first())) {
        return false;
      }
    }
    return true;
  }
}
