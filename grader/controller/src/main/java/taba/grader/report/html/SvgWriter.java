package taba.grader.report.html;

/** Writes one picture. Every picture has the same width, which is legible on a phone. */
final class SvgWriter {
  static final int WIDTH = 360;

  private final StringBuilder out = new StringBuilder();

  /** The description stands in for the picture in a screen reader. */
  SvgWriter(int height, String description) {
    out.append("<svg role=\"img\" viewBox=\"0 0 " + WIDTH + " " + height + "\"");
    out.append(" aria-label=\"" + HtmlEscaper.escape(description) + "\">");
  }

  void text(String style, int x, int y, String text) {
    out.append("<text class=\"" + style + "\" x=\"" + x + "\" y=\"" + y + "\">");
    out.append(HtmlEscaper.escape(text) + "</text>");
  }

  void draw(String style, SvgPath path) {
    if (!path.data.isEmpty()) {
      out.append("<path class=\"" + style + "\" d=\"" + path.data + "\"/>");
    }
  }

  String finish() {
    return out.append("</svg>").toString();
  }

  /** The marks that tell lines apart without colour, each drawn from its centre. */
  enum Marker {
    DOT("m-3 0a3 3 0 106 0a3 3 0 10-6 0"),
    RING("m-5 0a5 5 0 1010 0a5 5 0 10-10 0"),
    TRIANGLE("m0-4l4 7h-8z"),
    DIAMOND("m0-4.5l4.5 4.5-4.5 4.5-4.5-4.5z"),
    SQUARE("m-3-3h6v6h-6z");

    private final String outline;

    Marker(String outline) {
      this.outline = outline;
    }
  }

  /** Any number of lines or marks in one style. */
  static final class SvgPath {
    private final StringBuilder data = new StringBuilder();

    SvgPath from(int x, int y) {
      data.append('M').append(x).append(' ').append(y);
      return this;
    }

    /** Goes on from the last point, or starts here if there is none. */
    SvgPath to(int x, int y) {
      data.append(data.isEmpty() ? 'M' : 'L').append(x).append(' ').append(y);
      return this;
    }

    /** A rectangle with round ends, from its centre and half of each side. */
    SvgPath box(int x, int y, int halfWidth, int halfHeight) {
      int straight = 2 * (halfWidth - halfHeight);
      String end = "a" + halfHeight + " " + halfHeight + " 0 0 1 0 ";
      from(x - straight / 2, y - halfHeight);
      data.append('h').append(straight).append(end).append(2 * halfHeight);
      data.append('h').append(-straight).append(end).append(-2 * halfHeight).append('z');
      return this;
    }

    SvgPath mark(Marker mark, int x, int y) {
      from(x, y).data.append(mark.outline);
      return this;
    }
  }

  /** A short stretch of a line, for a legend. */
  static String sample(String style, Marker mark) {
    return "<svg aria-hidden=\"true\" viewBox=\"0 0 36 12\"><path class=\"line %s\" d=\"M1 6H30\"/><path class=\"mark %1$s\" d=\"M30 6%s\"/></svg>"
        .formatted(style, mark.outline);
  }
}
