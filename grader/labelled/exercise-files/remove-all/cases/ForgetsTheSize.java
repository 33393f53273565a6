// expect: wrong
// The size stays as it was.
public class ForgetsTheSize implements RemoveAll {
  public void removeAll(Chain c, int v) {
    Node dummy = new Node(0, c.first);
    for (Node at = dummy; at.next != null; ) {
      if (at.next.value == v) at.next = at.next.next;
      else at = at.next;
    }
    c.first = dummy.next;
  }
}
