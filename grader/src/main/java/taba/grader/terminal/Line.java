package taba.grader.terminal;

import java.util.ArrayList;
import java.util.List;

/** One line of output. Colour is kept apart from the text, so that no text can pass for colour. */
public final class Line {
  static final Line BLANK = new Line(List.of());

  record Span(String text, Tone tone) {}

  private final List<Span> spans;

  private Line(List<Span> spans) {
    this.spans = spans;
  }

  static Line of(String text) {
    return BLANK.then(text);
  }

  static Line of(String text, Tone tone) {
    return BLANK.then(text, tone);
  }

  /** The label, then the text, whose later lines start in the same column as its first. */
  static List<Line> labelled(String label, String text) {
    List<Line> lines = new ArrayList<>();
    for (String line : text.stripTrailing().split("\r?\n", -1)) {
      Line start = lines.isEmpty() ? of(label, Tone.STRONG) : of(" ".repeat(label.length()));
      lines.add(start.then(line));
    }
    return lines;
  }

  Line then(String text) {
    return then(text, Tone.PLAIN);
  }

  Line then(String text, Tone tone) {
    List<Span> longer = new ArrayList<>(spans);
    longer.add(new Span(text.replace("\n", "\\n"), tone));
    return new Line(longer);
  }

  List<Span> spans() {
    return spans;
  }

  String text() {
    StringBuilder text = new StringBuilder();
    spans.forEach(span -> text.append(span.text()));
    return text.toString();
  }
}
