// expect: rejected traversals
// The first loop stops on the last node, and never reads its link but to test it.
public class StopsAtTheLastNode implements MiddleNode {
  public Node middle(Node head) {
    if (head == null) return null;
    int length = 1;
    for (Node n = head; n.next != null; n = n.next) length++;
    for (int i = 0; i < length / 2; i++) head = head.next;
    return head;
  }
}
