import taba.spi.*;

/**
 * Merge two sorted lists, in place.
 *
 * <p>Link the nodes of both lists into one ascending list, and return its first node. So [1, 4] and
 * [2, 4, 5] give [1, 2, 4, 4, 5]. The empty list is null.
 *
 * @hint The answer starts with one of the two first nodes. What should follow it?
 */
@Allow({Rule.MUTATION})
@Forbid({Rule.NODES})
public interface MergeSorted {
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
  class SmallerFirst implements MergeSorted {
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

  @NonSolution
  class CopiesTheNodes implements MergeSorted {
    public <T extends Comparable<T>> Node<T> merge(Node<T> xs, Node<T> ys) {
      if (xs == null) return ys;
      if (ys == null) return xs;
      return ys.value.compareTo(xs.value) < 0
          ? new Node<>(ys.value, merge(xs, ys.next))
          : new Node<>(xs.value, merge(xs.next, ys));
    }
  }
}
