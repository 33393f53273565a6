// expect: accepted
// One trip for each node, which is twice the solution's.
public class EveryOtherTrip implements MiddleNode {
  public Node middle(Node head) {
    Node mid = head;
    int seen = 0;
    for (Node n = head; n != null; n = n.next) if (++seen % 2 == 0) mid = mid.next;
    return mid;
  }
}
