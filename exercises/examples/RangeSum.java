import taba.spi.*;

/**
 * Add up the keys of a search tree that lie in a range.
 *
 * <p>The range includes both low and high, and low is at most high. Visit no side of a node that
 * cannot hold such a key. The empty tree is null.
 *
 * @hint If a key is below the range, what do you know of the keys to its left?
 */
public interface RangeSum {
  class TreeNode {
    int key;
    TreeNode left, right;

    TreeNode(int key) {
      this.key = key;
    }
  }

  long rangeSum(@Ordered TreeNode root, int low, int high);

  static boolean requires(TreeNode root, int low, int high) {
    return low <= high;
  }

  @Solution
  class Prunes implements RangeSum {
    public long rangeSum(TreeNode root, int low, int high) {
      if (root == null) return 0;
      if (root.key < low) return rangeSum(root.right, low, high);
      if (root.key > high) return rangeSum(root.left, low, high);
      return root.key + rangeSum(root.left, low, high) + rangeSum(root.right, low, high);
    }
  }

  @NonSolution(breaks = {Rule.CALLS})
  class VisitsEveryNode implements RangeSum {
    public long rangeSum(TreeNode root, int low, int high) {
      if (root == null) return 0;
      long own = low <= root.key && root.key <= high ? root.key : 0;
      return own + rangeSum(root.left, low, high) + rangeSum(root.right, low, high);
    }
  }
}
