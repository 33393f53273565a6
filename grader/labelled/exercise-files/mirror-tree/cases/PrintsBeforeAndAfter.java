// expect: accepted
// Two more walks, through getters and toString, only print.
public class PrintsBeforeAndAfter implements MirrorTree {
  public <T> void mirror(Node<T> n) {
    show(n);
    flip(n);
    System.out.println(n);
  }

  private <T> Node<T> flip(Node<T> n) {
    if (n == null) return null;
    Node<T> l = flip(n.getLeft());
    n.setLeft(flip(n.getRight()));
    n.setRight(l);
    return n;
  }

  private void show(Node<?> n) {
    if (n == null) return;
    show(n.getLeft());
    System.out.println(n.getValue());
    show(n.getRight());
  }
}
