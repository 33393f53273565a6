// expect: accepted
// It reads each child three times, to test it, to go there and to swap it.
public class SwapsOnTheWayBack implements MirrorTree {
  public <T> void mirror(Node<T> n) {
    if (n == null) return;
    if (n.getLeft() != null) mirror(n.getLeft());
    if (n.getRight() != null) mirror(n.getRight());
    Node<T> l = n.getLeft();
    n.setLeft(n.getRight());
    n.setRight(l);
  }
}
