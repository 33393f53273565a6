package taba.grader.engine.recording;

import java.util.List;

/**
 * The nodes of an input, numbered from 0.
 *
 * @param lanes one for each list or tree among the arguments
 */
public record InputLayout(List<Lane> lanes, List<Node> nodes) {

  /**
   * One list or tree.
   *
   * @param argument the index of the argument that is it, or holds it
   * @param spine how many of its nodes lie on the way to its end
   */
  public record Lane(int argument, Form form, int spine) {}

  /**
   * One node.
   *
   * @param position how far along the lane it is; negative for a term's side branches
   * @param onSpine whether the lane's end is passed only once this node is
   */
  public record Node(int lane, int position, boolean onSpine) {}

  /** What an argument is. */
  public enum Form {
    LIST,
    TERM,
    TREE
  }
}
