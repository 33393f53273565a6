import taba.spi.*;

/** Give the node in the middle, the later of two; null for the empty list. */
public interface MiddleNode {
  class Node {
    int value;
    Node next;
  }

  Node middle(Node head);

  @Solution
  class TwoSpeeds implements MiddleNode {
    public Node middle(Node head) {
      Node slow = head;
      for (Node fast = head; fast != null && fast.next != null; fast = fast.next.next)
        slow = slow.next;
      return slow;
    }
  }
}
