// expect: rejected calls
// A record's hashCode walks the whole tree.
public class HashesTheTree implements TreeInsert {
  public Tree insert(Tree t, int key) {
    Tree more = add(t, key);
    return more.hashCode() == t.hashCode() && more.equals(t) ? t : more;
  }

  private Tree add(Tree t, int key) {
    if (!(t instanceof Branch b)) return new Branch(t, key, t);
    if (key == b.key()) return b;
    return key < b.key()
        ? new Branch(add(b.left(), key), b.key(), b.right())
        : new Branch(b.left(), b.key(), add(b.right(), key));
  }
}
