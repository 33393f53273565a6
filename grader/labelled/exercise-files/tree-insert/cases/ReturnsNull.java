// expect: wrong
// It takes null for the empty tree.
public class ReturnsNull implements TreeInsert {
  public Tree insert(Tree t, int key) {
    return t instanceof Leaf ? null : add(t, key);
  }

  private Tree add(Tree t, int key) {
    if (!(t instanceof Branch b)) return new Branch(t, key, t);
    if (key == b.key()) return b;
    return key < b.key()
        ? new Branch(add(b.left(), key), b.key(), b.right())
        : new Branch(b.left(), b.key(), add(b.right(), key));
  }
}
