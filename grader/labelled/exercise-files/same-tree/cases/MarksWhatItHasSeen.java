// expect: rejected mutation
// It keeps the differences in the first tree, and then undoes that.
public class MarksWhatItHasSeen implements SameTree {
  public boolean same(Tree a, Tree b) {
    if (a == null || b == null) return a == b;
    a.value -= b.value;
    boolean same = a.value == 0 && same(a.left, b.left) && same(a.right, b.right);
    a.value += b.value;
    return same;
  }
}
