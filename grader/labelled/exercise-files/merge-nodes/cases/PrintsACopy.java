// expect: accepted
// It builds a copy of a list, but only to print it.
public class PrintsACopy implements MergeNodes {
  public <T extends Comparable<T>> Node<T> merge(Node<T> xs, Node<T> ys) {
    Node<T> copy = new Node<>(null, null), end = copy;
    for (Node<T> x = xs; x != null; x = x.next) {
      end.next = new Node<>(x.value, null);
      end = end.next;
    }
    for (Node<T> x = copy.next; x != null; x = x.next) System.out.println(x.value);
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
