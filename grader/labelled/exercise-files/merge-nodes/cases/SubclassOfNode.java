// expect: rejected nodes
// Its new nodes are of a subclass of its own.
public class SubclassOfNode implements MergeNodes {
  static class Mine<T> extends Node<T> {
    Mine(T v, Node<T> n) {
      super(v, n);
    }
  }

  public <T extends Comparable<T>> Node<T> merge(Node<T> xs, Node<T> ys) {
    if (xs == null) return ys;
    if (ys == null) return xs;
    return xs.value.compareTo(ys.value) <= 0
        ? new Mine<>(xs.value, merge(xs.next, ys))
        : new Mine<>(ys.value, merge(xs, ys.next));
  }
}
