package taba.grader.report.html;

import java.util.ArrayList;
import java.util.List;
import taba.grader.model.TreeDiagram;
import taba.grader.model.TreeDiagram.DrawnNode;
import taba.grader.report.html.SvgWriter.SvgPath;
import taba.grader.support.Texts;

/**
 * A tree with its root at the top.
 *
 * @param walked whether its nodes are numbered in the order in which a run came to them
 */
record TreePicture(String caption, String svg, boolean walked) {
  private static final int LEVEL = 40;
  private static final int TOP = 22;
  private static final int LETTER = 7;
  private static final int MAX_COLUMN = 64;
  private static final int MAX_LABEL_LENGTH = 10;

  /** The share of a column that an empty child takes, so that left can be told from right. */
  private static final double GAP = 0.7;

  static TreePicture of(TreeDiagram tree) {
    List<DrawnNode> nodes = tree.nodes();
    Layout layout = new Layout(nodes);
    double columns = layout.place(0, 0, 0);
    double column = Math.min(MAX_COLUMN, SvgWriter.WIDTH / columns);
    int letters = Math.max(2, Math.min(MAX_LABEL_LENGTH, (int) (column / LETTER)));
    int[] xs = new int[nodes.size()];
    int[] ys = new int[nodes.size()];
    int height = 0;
    for (int at = 0; at < xs.length; at++) {
      xs[at] = (int) (SvgWriter.WIDTH / 2.0 + (layout.centres[at] - columns / 2) * column);
      ys[at] = TOP + layout.levels[at] * LEVEL;
      height = Math.max(height, ys[at] + TOP);
    }
    boolean walked = nodes.stream().anyMatch(node -> node.reached() > 0);
    SvgWriter svg = new SvgWriter(height, "A tree. " + describe(nodes));
    SvgPath links = new SvgPath();
    for (int at = 0; at < xs.length; at++) {
      for (int child : nodes.get(at).children()) {
        if (child != TreeDiagram.NO_CHILD) {
          links.from(xs[at], ys[at]).to(xs[child], ys[child]);
        }
      }
    }
    svg.draw("line rest", links);
    for (int at = 0; at < xs.length; at++) {
      DrawnNode node = nodes.get(at);
      String label = Texts.fitted(node.label(), letters);
      int half = Math.max(10, label.length() * LETTER / 2 + 4);
      String style = node.reached() > 0 ? "node call" : walked ? "node unreached" : "node";
      svg.draw(style, new SvgPath().box(xs[at], ys[at], half, 10));
      svg.text("x value", xs[at], ys[at] + 4, label);
      if (node.reached() > 0) {
        svg.text("order", xs[at] + half + 1, ys[at] - 8, Integer.toString(node.reached()));
      }
    }
    return new TreePicture(tree.caption(), svg.finish(), walked);
  }

  /** The picture in words: "5 has 3 and nothing below it." */
  private static String describe(List<DrawnNode> nodes) {
    List<String> sentences = new ArrayList<>(List.of("Its root is " + nodes.get(0).label() + "."));
    for (DrawnNode node : nodes) {
      if (!isLeaf(node)) {
        List<String> below =
            node.children().stream()
                .map(child -> child == TreeDiagram.NO_CHILD ? "nothing" : nodes.get(child).label())
                .toList();
        sentences.add(node.label() + " has " + String.join(" and ", below) + " below it.");
      }
    }
    return String.join(" ", sentences);
  }

  private static boolean isLeaf(DrawnNode node) {
    return node.children().stream().allMatch(child -> child == TreeDiagram.NO_CHILD);
  }

  /** Gives each leaf a column, and puts every other node midway above its children. */
  private static final class Layout {
    final double[] centres;
    final int[] levels;
    private final List<DrawnNode> nodes;

    Layout(List<DrawnNode> nodes) {
      this.nodes = nodes;
      this.centres = new double[nodes.size()];
      this.levels = new int[nodes.size()];
    }

    /** Places a subtree from this column on, and gives the column after it. */
    double place(int index, double left, int level) {
      DrawnNode node = nodes.get(index);
      levels[index] = level;
      if (isLeaf(node)) {
        centres[index] = left + 0.5;
        return left + 1;
      }
      double right = left;
      double sum = 0;
      for (int child : node.children()) {
        boolean empty = child == TreeDiagram.NO_CHILD;
        right = empty ? right + GAP : place(child, right, level + 1);
        sum += empty ? right - GAP / 2 : centres[child];
      }
      centres[index] = sum / node.children().size();
      return right;
    }
  }
}
