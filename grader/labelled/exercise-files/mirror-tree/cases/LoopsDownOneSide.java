// expect: accepted
// A loop goes down one side, and a recursion takes the other.
public class LoopsDownOneSide implements MirrorTree {
  public <T> void mirror(Node<T> n) {
    while (n != null) {
      Node<T> l = n.getLeft();
      n.setLeft(n.getRight());
      n.setRight(l);
      mirror(n.getLeft());
      n = n.getRight();
    }
  }
}
