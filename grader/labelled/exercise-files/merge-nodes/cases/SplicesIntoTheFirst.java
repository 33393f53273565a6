// expect: accepted
// It looks ahead in the first list, and splices the second into it.
public class SplicesIntoTheFirst implements MergeNodes {
  public <T extends Comparable<T>> Node<T> merge(Node<T> xs, Node<T> ys) {
    Node<T> dummy = new Node<>(null, xs), at = dummy;
    while (at.next != null && ys != null) {
      if (ys.value.compareTo(at.next.value) < 0) {
        Node<T> rest = ys.next;
        ys.next = at.next;
        at.next = ys;
        ys = rest;
      }
      at = at.next;
    }
    if (ys != null) at.next = ys;
    return dummy.next;
  }
}
