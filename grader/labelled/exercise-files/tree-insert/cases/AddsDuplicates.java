// expect: wrong
// A key that is there already is added again.
public class AddsDuplicates implements TreeInsert {
  public Tree insert(Tree t, int key) {
    if (!(t instanceof Branch b)) return new Branch(t, key, t);
    return key < b.key()
        ? new Branch(insert(b.left(), key), b.key(), b.right())
        : new Branch(b.left(), b.key(), insert(b.right(), key));
  }
}
