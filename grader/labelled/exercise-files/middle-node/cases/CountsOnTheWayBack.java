// expect: accepted
// The calls count the nodes, and the returns find the middle.
public class CountsOnTheWayBack implements MiddleNode {
  private int length;

  public Node middle(Node head) {
    return go(head, 0);
  }

  private Node go(Node n, int i) {
    if (n == null) {
      length = i;
      return null;
    }
    Node found = go(n.next, i + 1);
    return i == length / 2 ? n : found;
  }
}
