import taba.spi.*;

/**
 * Remove a key from a search tree in place. A node with two children takes the least key of its
 * right side.
 */
@Allow({Rule.MUTATION})
@Forbid({Rule.NODES})
public interface RemoveKey {
  class Node {
    int key;
    Node left, right;

    Node(int key) {
      this.key = key;
    }
  }

  Node remove(@Ordered Node root, int key);

  @Solution
  class OneWalk implements RemoveKey {
    public Node remove(Node root, int key) {
      if (root == null) return null;
      if (key < root.key) root.left = remove(root.left, key);
      else if (key > root.key) root.right = remove(root.right, key);
      else if (root.left == null) return root.right;
      else if (root.right == null) return root.left;
      else root.right = takeLeast(root.right, root);
      return root;
    }

    private Node takeLeast(Node node, Node into) {
      if (node.left == null) {
        into.key = node.key;
        return node.right;
      }
      node.left = takeLeast(node.left, into);
      return node;
    }
  }
}
