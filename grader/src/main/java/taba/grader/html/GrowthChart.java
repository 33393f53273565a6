package taba.grader.html;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.html.Svg.Mark;
import taba.grader.html.Svg.Path;
import taba.grader.model.Growth;

/** Calls against the size of the input. Both axes are linear, so that a quadratic cost curves. */
final class GrowthChart {
  private static final int HEIGHT = 200;
  private static final String YOURS = Svg.sample("call", Mark.DOT).concat("yours");
  private static final String REFERENCE = Svg.sample("reference", Mark.RING).concat("reference");
  private static final String BUDGET =
      "<svg aria-hidden=\"true\" viewBox=\"0 0 36 12\"><path class=\"allowed\" d=\"M1 3H35V12H1z\"/>"
          + "<path class=\"line budget\" d=\"M1 3H35\"/></svg>budget";

  private GrowthChart() {}

  /** Null if there is nothing to draw. */
  static @Nullable View of(List<Growth> growth) {
    if (growth.isEmpty()) {
      return null;
    }
    Growth last = growth.get(growth.size() - 1);
    long most = 1;
    for (Growth point : growth) {
      most = Math.max(most, Math.max(point.calls(), point.budget()));
      most = Math.max(most, point.reference() == null ? 0 : point.reference());
    }
    Scale size = new Scale(last.size(), Text.count(most).length() * 7 + 12, Svg.WIDTH - 14);
    Scale calls = new Scale(most, HEIGHT - 38, 28);
    Svg svg = new Svg(HEIGHT, describe(growth));
    axes(svg, growth, size, calls);
    plot(svg, growth, size, calls);
    List<String> legend = new ArrayList<>();
    legend.add(figure(YOURS, last.calls()));
    legend.add(figure(BUDGET, last.budget()));
    if (last.reference() != null) {
      legend.add(figure(REFERENCE, last.reference()));
    }
    return new View()
        .with("svg", svg.finish())
        .with("legend", legend)
        .with("size", Text.count(last.size()));
  }

  private static String figure(String key, long calls) {
    return key + " <b>" + Text.count(calls) + "</b>";
  }

  private static String describe(List<Growth> growth) {
    StringBuilder words = new StringBuilder("Calls against size.");
    for (Growth point : growth) {
      words.append(" At ").append(point.size()).append(": ").append(point.calls());
      words.append(" of ").append(point.budget()).append(" allowed.");
    }
    return words.toString();
  }

  private static void axes(Svg svg, List<Growth> growth, Scale size, Scale calls) {
    svg.text("unit", 0, 13, "calls");
    Path rules = new Path();
    long stride = calls.stride(6);
    for (long count = 0; count <= calls.most(); count += stride) {
      int y = calls.at((double) count);
      rules.from(size.first(), y).to(size.last(), y);
      svg.text("y", size.first() - 8, y + 4, Text.count(count));
    }
    svg.draw("rule", rules);
    int free = Integer.MAX_VALUE;
    for (int i = growth.size() - 1; i >= 0; i--) {
      int x = size.at(growth.get(i).size());
      if (x <= free) {
        svg.text("x", x, calls.first() + 20, Text.count(growth.get(i).size()));
        free = x - 24;
      }
    }
    svg.text("y", size.last(), HEIGHT - 3, "size of the input, n →");
  }

  private static void plot(Svg svg, List<Growth> growth, Scale size, Scale calls) {
    Path allowed = new Path().from(size.at(growth.get(0).size()), calls.first());
    Path budget = new Path();
    Path yours = new Path();
    Path dots = new Path();
    Path reference = new Path();
    Path rings = new Path();
    for (Growth point : growth) {
      int x = size.at(point.size());
      int limit = calls.at((double) point.budget());
      int made = calls.at((double) point.calls());
      allowed.to(x, limit);
      budget.to(x, limit);
      yours.to(x, made);
      dots.mark(Mark.DOT, x, made);
      if (point.reference() != null) {
        int y = calls.at(point.reference().doubleValue());
        reference.to(x, y);
        rings.mark(Mark.RING, x, y);
      }
    }
    svg.draw("allowed", allowed.to(size.last(), calls.first()));
    svg.draw("line budget", budget);
    svg.draw("line reference", reference);
    svg.draw("mark reference", rings);
    svg.draw("line call", yours);
    svg.draw("mark call", dots);
  }
}
