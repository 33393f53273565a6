// expect: accepted
// A loop that looks at the next node, with a dummy that is kept in a field.
public class LooksAhead implements RemoveAll {
  private final Node dummy = new Node(0, null);

  public void removeAll(Chain c, int v) {
    dummy.next = c.first;
    for (Node at = dummy; at.next != null; ) {
      if (at.next.value == v) {
        at.next = at.next.next;
        c.size--;
      } else at = at.next;
    }
    c.first = dummy.next;
  }
}
