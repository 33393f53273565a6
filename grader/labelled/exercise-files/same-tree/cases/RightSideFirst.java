// expect: accepted
// It looks at the sides in the other order, and so may find a difference later.
public class RightSideFirst implements SameTree {
  public boolean same(Tree a, Tree b) {
    if (a == null || b == null) return a == b;
    return a.value == b.value && same(a.right, b.right) && same(a.left, b.left);
  }
}
