// expect: accepted
// The textbook way, which goes down to the least key twice.
public class FindsTheLeastFirst implements RemoveKey {
  public Node remove(Node n, int key) {
    if (n == null) return null;
    if (key < n.key) n.left = remove(n.left, key);
    else if (key > n.key) n.right = remove(n.right, key);
    else {
      if (n.left == null) return n.right;
      if (n.right == null) return n.left;
      Node m = n.right;
      while (m.left != null) m = m.left;
      n.key = m.key;
      n.right = remove(n.right, m.key);
    }
    return n;
  }
}
