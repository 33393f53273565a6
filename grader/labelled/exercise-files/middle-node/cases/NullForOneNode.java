// expect: wrong
// It gives null for a list of one node.
public class NullForOneNode implements MiddleNode {
  public Node middle(Node head) {
    if (head == null || head.next == null) return null;
    Node slow = head;
    for (Node fast = head; fast != null && fast.next != null; fast = fast.next.next)
      slow = slow.next;
    return slow;
  }
}
