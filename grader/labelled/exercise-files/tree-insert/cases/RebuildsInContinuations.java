// expect: accepted
// The path is rebuilt by a chain of continuations.
public class RebuildsInContinuations implements TreeInsert {
  public Tree insert(Tree t, int key) {
    return go(t, key, x -> x);
  }

  private Tree go(Tree t, int key, java.util.function.UnaryOperator<Tree> k) {
    if (!(t instanceof Branch b)) return k.apply(new Branch(t, key, t));
    if (key == b.key()) return k.apply(b);
    return key < b.key()
        ? go(b.left(), key, l -> k.apply(new Branch(l, b.key(), b.right())))
        : go(b.right(), key, r -> k.apply(new Branch(b.left(), b.key(), r)));
  }
}
