import taba.spi.*;

/** Link the nodes of two ascending lists into one. */
@Allow({Rule.MUTATION})
@Forbid({Rule.NODES})
public interface MergeNodes {
  class Node<T> {
    T value;
    Node<T> next;

    Node(T value, Node<T> next) {
      this.value = value;
      this.next = next;
    }
  }

  <T extends Comparable<T>> Node<T> merge(@Ordered Node<T> xs, @Ordered Node<T> ys);

  @Solution
  class SmallerFirst implements MergeNodes {
    public <T extends Comparable<T>> Node<T> merge(Node<T> xs, Node<T> ys) {
      if (xs == null) return ys;
      if (ys == null) return xs;
      if (ys.value.compareTo(xs.value) < 0) {
        ys.next = merge(xs, ys.next);
        return ys;
      }
      xs.next = merge(xs.next, ys);
      return xs;
    }
  }
}
