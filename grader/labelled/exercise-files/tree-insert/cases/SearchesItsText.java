// expect: rejected calls
// A record's toString walks the whole tree, and the answer depends on the text.
public class SearchesItsText implements TreeInsert {
  public Tree insert(Tree t, int key) {
    return t.toString().contains("key=" + key + ",") ? t : add(t, key);
  }

  private Tree add(Tree t, int key) {
    if (!(t instanceof Branch b)) return new Branch(t, key, t);
    if (key == b.key()) return b;
    return key < b.key()
        ? new Branch(add(b.left(), key), b.key(), b.right())
        : new Branch(b.left(), b.key(), add(b.right(), key));
  }
}
