// expect: accepted
// It goes on after a difference, which the second @Solution leaves room for.
public class NeverStopsEarly implements SameTree {
  public boolean same(Tree a, Tree b) {
    if (a == null || b == null) return a == b;
    boolean left = same(a.left, b.left), right = same(a.right, b.right);
    return left && right && a.value == b.value;
  }
}
