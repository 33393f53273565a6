package course;

/** Its size is passed beside the tree, which was the only way to give it one in 1.1.0. */
public interface SizedHeight {
  record Tree(Tree left, Tree right) {}

  int height(Tree tree, int size);
}
