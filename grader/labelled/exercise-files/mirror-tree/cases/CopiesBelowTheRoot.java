// expect: rejected nodes
// It hangs mirrored copies from the root.
public class CopiesBelowTheRoot implements MirrorTree {
  public <T> void mirror(Node<T> n) {
    if (n == null) return;
    Node<T> l = copy(n.getLeft());
    n.setLeft(copy(n.getRight()));
    n.setRight(l);
  }

  private <T> Node<T> copy(Node<T> n) {
    return n == null ? null : new Node<>(n.getValue(), copy(n.getRight()), copy(n.getLeft()));
  }
}
