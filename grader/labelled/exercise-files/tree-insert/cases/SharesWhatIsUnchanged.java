// expect: accepted
// It compares the new side with the old by identity.
public class SharesWhatIsUnchanged implements TreeInsert {
  public Tree insert(Tree t, int key) {
    if (t instanceof Leaf) return new Branch(new Leaf(), key, new Leaf());
    Branch b = (Branch) t;
    Tree l = key < b.key() ? insert(b.left(), key) : b.left();
    Tree r = key > b.key() ? insert(b.right(), key) : b.right();
    return l == b.left() && r == b.right() ? b : new Branch(l, b.key(), r);
  }
}
