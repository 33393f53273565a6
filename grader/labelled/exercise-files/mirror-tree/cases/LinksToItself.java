// expect: wrong
// An empty side becomes a link to the node itself.
public class LinksToItself implements MirrorTree {
  public <T> void mirror(Node<T> n) {
    if (n == null) return;
    Node<T> l = n.getLeft(), r = n.getRight();
    mirror(l);
    mirror(r);
    n.setLeft(r);
    n.setRight(l == null && r != null ? n : l);
  }
}
