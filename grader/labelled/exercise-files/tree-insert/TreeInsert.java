import taba.spi.*;

/** Give a search tree that also holds the key, as a new leaf if it is absent. */
public interface TreeInsert {
  sealed interface Tree permits Leaf, Branch {}

  record Leaf() implements Tree {}

  record Branch(Tree left, int key, Tree right) implements Tree {}

  Tree insert(@Ordered Tree tree, int key);

  @Solution
  class CopiesOnePath implements TreeInsert {
    public Tree insert(Tree tree, int key) {
      if (!(tree instanceof Branch b)) return new Branch(tree, key, tree);
      if (key == b.key()) return b;
      return key < b.key()
          ? new Branch(insert(b.left(), key), b.key(), b.right())
          : new Branch(b.left(), b.key(), insert(b.right(), key));
    }
  }
}
