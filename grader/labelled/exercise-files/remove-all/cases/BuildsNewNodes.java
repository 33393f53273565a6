// expect: accepted
// New nodes are allowed here, and they hang from the input.
public class BuildsNewNodes implements RemoveAll {
  public void removeAll(Chain c, int v) {
    Node dummy = new Node(0, null), end = dummy;
    c.size = 0;
    for (Node n = c.first; n != null; n = n.next)
      if (n.value != v) {
        end = end.next = new Node(n.value, null);
        c.size++;
      }
    c.first = dummy.next;
  }
}
