// expect: rejected traversals
// It walks what is left to count it.
public class CountsAfterwards implements RemoveAll {
  public void removeAll(Chain c, int v) {
    Node dummy = new Node(0, c.first);
    for (Node at = dummy; at.next != null; ) {
      if (at.next.value == v) at.next = at.next.next;
      else at = at.next;
    }
    c.first = dummy.next;
    c.size = 0;
    for (Node n = c.first; n != null; n = n.next) c.size++;
  }
}
