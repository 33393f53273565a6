import taba.spi.*;

/** Swap the two sides of every node, in place. */
@Allow({Rule.MUTATION})
@Forbid({Rule.NODES})
public interface MirrorTree {
  class Node<T> {
    private final T value;
    private Node<T> left, right;

    public Node(T value, Node<T> left, Node<T> right) {
      this.value = value;
      this.left = left;
      this.right = right;
    }

    public T getValue() {
      return value;
    }

    public Node<T> getLeft() {
      return left;
    }

    public Node<T> getRight() {
      return right;
    }

    public void setLeft(Node<T> left) {
      this.left = left;
    }

    public void setRight(Node<T> right) {
      this.right = right;
    }

    @Override
    public String toString() {
      return "(" + left + " " + value + " " + right + ")";
    }
  }

  <T> void mirror(Node<T> root);

  @Solution
  class Swaps implements MirrorTree {
    public <T> void mirror(Node<T> root) {
      if (root == null) return;
      Node<T> left = root.left;
      root.left = root.right;
      root.right = left;
      mirror(root.left);
      mirror(root.right);
    }
  }
}
