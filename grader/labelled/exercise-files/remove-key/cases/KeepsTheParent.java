// expect: accepted
// Two loops, each with a pointer to the parent.
public class KeepsTheParent implements RemoveKey {
  public Node remove(Node root, int key) {
    Node parent = null, n = root;
    while (n != null && n.key != key) {
      parent = n;
      n = key < n.key ? n.left : n.right;
    }
    if (n == null) return root;
    if (n.left != null && n.right != null) {
      Node m = n.right;
      parent = n;
      while (m.left != null) {
        parent = m;
        m = m.left;
      }
      n.key = m.key;
      n = m;
    }
    Node child = n.left != null ? n.left : n.right;
    if (parent == null) return child;
    if (parent.left == n) parent.left = child;
    else parent.right = child;
    return root;
  }
}
