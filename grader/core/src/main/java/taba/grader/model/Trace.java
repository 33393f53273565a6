package taba.grader.model;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One small run of a student's program, in words and as a picture's data.
 *
 * @param input each argument, as it would be typed for {@code taba trace}
 * @param lines the run in the article's notation
 * @param lanes one for each list or tree among the arguments
 * @param moves what happened, in order
 * @param trees the arguments and answers that are trees
 * @param steps null unless the run was made for a page
 */
public record Trace(
    List<String> input,
    List<String> lines,
    List<LabelledLane> lanes,
    List<Move> moves,
    List<TreeDiagram> trees,
    @Nullable StepLog steps)
    implements Serializable {
  public Trace(List<String> input, List<String> lines, List<LabelledLane> lanes, List<Move> moves) {
    this(input, lines, lanes, moves, List.of(), null);
  }

  /**
   * The run as the page's stepper replays it.
   *
   * @param json the log, whose form the worker's StepEntries describes
   * @param lines the lines that its steps are on
   */
  public record StepLog(String json, List<SourceLocation> lines) implements Serializable {
    /** With the script, its style and the source, a page grows by under 50 kB. */
    public static final int MAX_LENGTH = 18_000;
  }

  /**
   * The positions of one argument: a list's cells, a term's leading nodes, a tree's nodes.
   *
   * @param name the parameter's name, such as {@code vs}
   * @param labels what is at each position; position {@code labels.size()} is the last
   * @param last what is at that one: the end, or a tree's last node
   */
  public record LabelledLane(String name, List<String> labels, String last)
      implements Serializable {
    public LabelledLane(String name, List<String> labels) {
      this(name, labels, "end");
    }
  }

  /**
   * Where something stands from one moment on. Each track is one line in the picture.
   *
   * @param time the step, from 0; every call, return and continuation starts a new one
   * @param track the moves of one track share a lane; track numbers start at 0
   * @param position from 0 to the lane's end
   */
  public record Move(int time, MoveKind kind, int lane, int track, int position)
      implements Serializable {}

  /** What moved. */
  public enum MoveKind {
    /** The track starts here. */
    START,
    /** A recursive call or a loop iteration arrived here. */
    CALL,
    /** A return came back to here. */
    RETURN,
    /** A continuation made here was applied. */
    CONTINUATION,
    /** A cursor other than the one that drives the calls slid to here. */
    CURSOR
  }
}
