// expect: wrong
// What is left of the longer list is forgotten.
public class DropsTheRest implements MergeNodes {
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
    tail.next = null;
    return dummy.next;
  }
}
