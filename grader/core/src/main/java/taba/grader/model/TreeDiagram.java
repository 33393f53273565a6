package taba.grader.model;

import java.io.Serializable;
import java.util.List;

/**
 * A small tree, as a report draws it.
 *
 * @param caption a parameter's name, or which answer it is
 * @param nodes in preorder, so the root comes first
 */
public record TreeDiagram(String caption, List<DrawnNode> nodes) implements Serializable {
  /** Stands for a child that is empty. */
  public static final int NO_CHILD = -1;

  /**
   * One node.
   *
   * @param children their indexes among the nodes, from left to right
   * @param reached from 1, the order in which the run first came to it; 0 if it never did, or if
   *     the tree is no input
   */
  public record DrawnNode(String label, List<Integer> children, int reached)
      implements Serializable {}
}
