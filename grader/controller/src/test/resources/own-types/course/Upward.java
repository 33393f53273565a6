package course;

public interface Upward {
  class Node {
    public Node left, right, parent;
  }

  boolean isRoot(Node node);
}
