// expect: rejected mutation
// The write is made by a constructor of its own.
public class CutsInAConstructor implements MiddleNode {
  private record Cut(Node rest) {
    Cut(Node before, Node mid) {
      this(mid);
      if (before != mid) before.next = null;
    }
  }

  public Node middle(Node head) {
    Node slow = head;
    for (Node fast = head; fast != null && fast.next != null; fast = fast.next.next)
      slow = slow.next;
    return new Cut(head, slow).rest();
  }
}
