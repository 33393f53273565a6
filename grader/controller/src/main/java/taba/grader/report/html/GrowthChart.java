package taba.grader.report.html;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.model.CallsAtSize;
import taba.grader.report.html.SvgWriter.Marker;
import taba.grader.report.html.SvgWriter.SvgPath;
import taba.grader.support.Numbers;

/**
 * A chart of calls against input size. Both axes are linear, so that a quadratic cost curves.
 *
 * @param size the largest size, which the legend's figures are for
 */
record GrowthChart(String svg, List<String> legend, String size) {
  private static final int HEIGHT = 200;
  private static final String YOURS = SvgWriter.sample("call", Marker.DOT).concat("yours");
  private static final String REFERENCE =
      SvgWriter.sample("reference", Marker.RING).concat("reference");
  private static final String BUDGET =
      "<svg aria-hidden=\"true\" viewBox=\"0 0 36 12\"><path class=\"allowed\" d=\"M1 3H35V12H1z\"/>"
          + "<path class=\"line budget\" d=\"M1 3H35\"/></svg>budget";

  /** Null if there is nothing to draw. */
  static @Nullable GrowthChart of(List<CallsAtSize> growth) {
    if (growth.isEmpty()) {
      return null;
    }
    CallsAtSize last = growth.get(growth.size() - 1);
    long most = 1;
    for (CallsAtSize point : growth) {
      most = Math.max(most, Math.max(point.calls(), point.budget()));
      most = Math.max(most, point.reference() == null ? 0 : point.reference());
    }
    AxisScale size =
        new AxisScale(last.size(), Numbers.grouped(most).length() * 7 + 12, SvgWriter.WIDTH - 14);
    AxisScale calls = new AxisScale(most, HEIGHT - 38, 28);
    SvgWriter svg = new SvgWriter(HEIGHT, describe(growth));
    axes(svg, growth, size, calls);
    plot(svg, growth, size, calls);
    List<String> legend = new ArrayList<>();
    legend.add(figure(YOURS, last.calls()));
    legend.add(figure(BUDGET, last.budget()));
    if (last.reference() != null) {
      legend.add(figure(REFERENCE, last.reference()));
    }
    return new GrowthChart(svg.finish(), legend, Numbers.grouped(last.size()));
  }

  private static String figure(String key, long calls) {
    return key + " <b>" + Numbers.grouped(calls) + "</b>";
  }

  private static String describe(List<CallsAtSize> growth) {
    StringBuilder words = new StringBuilder("Calls against size.");
    for (CallsAtSize point : growth) {
      words.append(" At ").append(point.size()).append(": ").append(point.calls());
      words.append(" of ").append(point.budget()).append(" allowed.");
    }
    return words.toString();
  }

  private static void axes(
      SvgWriter svg, List<CallsAtSize> growth, AxisScale size, AxisScale calls) {
    svg.text("unit", 0, 13, "calls");
    SvgPath rules = new SvgPath();
    long stride = calls.stride(6);
    for (long count = 0; count <= calls.most(); count += stride) {
      int y = calls.at((double) count);
      rules.from(size.first(), y).to(size.last(), y);
      svg.text("y", size.first() - 8, y + 4, Numbers.grouped(count));
    }
    svg.draw("rule", rules);
    int free = Integer.MAX_VALUE;
    for (int i = growth.size() - 1; i >= 0; i--) {
      int x = size.at(growth.get(i).size());
      if (x <= free) {
        svg.text("x", x, calls.first() + 20, Numbers.grouped(growth.get(i).size()));
        free = x - 24;
      }
    }
    svg.text("y", size.last(), HEIGHT - 3, "size of the input, n →");
  }

  private static void plot(
      SvgWriter svg, List<CallsAtSize> growth, AxisScale size, AxisScale calls) {
    SvgPath allowed = new SvgPath().from(size.at(growth.get(0).size()), calls.first());
    SvgPath budget = new SvgPath();
    SvgPath yours = new SvgPath();
    SvgPath dots = new SvgPath();
    SvgPath reference = new SvgPath();
    SvgPath rings = new SvgPath();
    for (CallsAtSize point : growth) {
      int x = size.at(point.size());
      int limit = calls.at((double) point.budget());
      int made = calls.at((double) point.calls());
      allowed.to(x, limit);
      budget.to(x, limit);
      yours.to(x, made);
      dots.mark(Marker.DOT, x, made);
      if (point.reference() != null) {
        int y = calls.at(point.reference().doubleValue());
        reference.to(x, y);
        rings.mark(Marker.RING, x, y);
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
