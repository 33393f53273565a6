// expect: rejected traversals
// It counts the nodes of both, and then compares them.
public class ComparesSizesFirst implements SameTree {
  public boolean same(Tree a, Tree b) {
    return size(a) == size(b) && go(a, b);
  }

  private int size(Tree t) {
    return t == null ? 0 : 1 + size(t.left) + size(t.right);
  }

  private boolean go(Tree a, Tree b) {
    if (a == null || b == null) return a == b;
    return a.value == b.value && go(a.left, b.left) && go(a.right, b.right);
  }
}
