// expect: rejected traversals
// It mirrors the tree three times.
public class ThreeTimes implements MirrorTree {
  public <T> void mirror(Node<T> n) {
    for (int i = 0; i < 3; i++) flip(n);
  }

  private <T> void flip(Node<T> n) {
    if (n == null) return;
    Node<T> l = n.getLeft();
    n.setLeft(n.getRight());
    n.setRight(l);
    flip(n.getLeft());
    flip(l);
  }
}
