import taba.spi.*;

/**
 * Find the longest path in a tree.
 *
 * <p>The path may start and end at any two nodes, and need not pass through the root. The answer is
 * the number of nodes on it. The empty tree is null, and gives 0.
 *
 * @hint The longest path through a node goes down both of its sides.
 * @hint Let one call give two numbers.
 */
public interface TreeDiameter {
  record Tree(Tree left, int value, Tree right) {}

  int diameter(Tree tree);

  @Solution
  class OnePass implements TreeDiameter {
    private record Lengths(int height, int diameter) {}

    public int diameter(Tree tree) {
      return measure(tree).diameter();
    }

    private Lengths measure(Tree tree) {
      if (tree == null) return new Lengths(0, 0);
      Lengths left = measure(tree.left()), right = measure(tree.right());
      int through = left.height() + 1 + right.height();
      return new Lengths(
          1 + Math.max(left.height(), right.height()),
          Math.max(through, Math.max(left.diameter(), right.diameter())));
    }
  }

  @NonSolution
  class HeightAtEveryNode implements TreeDiameter {
    public int diameter(Tree tree) {
      if (tree == null) return 0;
      int through = height(tree.left()) + 1 + height(tree.right());
      return Math.max(through, Math.max(diameter(tree.left()), diameter(tree.right())));
    }

    private int height(Tree tree) {
      return tree == null ? 0 : 1 + Math.max(height(tree.left()), height(tree.right()));
    }
  }
}
