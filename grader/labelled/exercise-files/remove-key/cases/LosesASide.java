// expect: wrong
// A node with two children loses its left side.
public class LosesASide implements RemoveKey {
  public Node remove(Node n, int key) {
    if (n == null) return null;
    if (key < n.key) n.left = remove(n.left, key);
    else if (key > n.key) n.right = remove(n.right, key);
    else return n.right != null ? n.right : n.left;
    return n;
  }
}
