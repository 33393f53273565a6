import taba.spi.*;

/** Do two trees have the same shape and the same values? */
public interface SameTree {
  class Tree {
    int value;
    Tree left, right;
  }

  boolean same(Tree one, Tree other);

  @Solution
  class RootFirst implements SameTree {
    public boolean same(Tree one, Tree other) {
      if (one == null || other == null) return one == other;
      return one.value == other.value && same(one.left, other.left) && same(one.right, other.right);
    }
  }

  @Solution
  class GoesOn implements SameTree {
    public boolean same(Tree one, Tree other) {
      if (one == null || other == null) return one == other;
      boolean left = same(one.left, other.left), right = same(one.right, other.right);
      return left && right && one.value == other.value;
    }
  }
}
