// expect: accepted
// The textbook loop, whose tail follows the links that it has just written.
public class DummyAndTail implements MergeNodes {
  public <T extends Comparable<T>> Node<T> merge(Node<T> xs, Node<T> ys) {
    Node<T> dummy = new Node<>(null, null), tail = dummy;
    while (xs != null && ys != null) {
      if (xs.value.compareTo(ys.value) <= 0) {
        tail.next = xs;
        xs = xs.next;
      } else {
        tail.next = ys;
        ys = ys.next;
      }
      tail = tail.next;
    }
    tail.next = xs != null ? xs : ys;
    return dummy.next;
  }
}
