// expect: wrong
// It overwrites the left side before it has saved it.
public class LosesTheLeftSide implements MirrorTree {
  public <T> void mirror(Node<T> n) {
    if (n == null) return;
    mirror(n.getLeft());
    mirror(n.getRight());
    n.setLeft(n.getRight());
    n.setRight(n.getLeft());
  }
}
