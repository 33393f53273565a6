package course;

public interface Height {
  sealed interface Tree {}

  record Leaf() implements Tree {}

  record Node(Tree left, int val, Tree right) implements Tree {}

  int height(Tree tree);
}
