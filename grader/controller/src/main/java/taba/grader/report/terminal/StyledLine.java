package taba.grader.report.terminal;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.text.WordUtils;

/** One line of output. Colour is kept apart from the text, so that no text can pass for colour. */
public final class StyledLine {
  static final StyledLine BLANK = new StyledLine(List.of(), false);

  record Span(String text, AnsiStyle style) {}

  private final List<Span> spans;

  /** Whether this is a label and a text that may be folded at its spaces. */
  private final boolean prose;

  private StyledLine(List<Span> spans, boolean prose) {
    this.spans = spans;
    this.prose = prose;
  }

  static StyledLine of(String text) {
    return BLANK.then(text);
  }

  static StyledLine of(String text, AnsiStyle style) {
    return BLANK.then(text, style);
  }

  /** The label, then the text, whose later lines start in the same column as its first. */
  static List<StyledLine> labelled(String label, String text) {
    List<StyledLine> lines = new ArrayList<>();
    for (String line : text.stripTrailing().split("\r?\n", -1)) {
      StyledLine start =
          lines.isEmpty() ? of(label, AnsiStyle.STRONG) : of(" ".repeat(label.length()));
      lines.add(start.then(line));
    }
    return lines;
  }

  /** As {@link #labelled}, with a first line that may be folded. Later ones may quote code. */
  static List<StyledLine> prose(String label, String text) {
    List<StyledLine> lines = labelled(label, text);
    lines.set(0, new StyledLine(lines.get(0).spans, true));
    return lines;
  }

  /** The label and the items, with commas, wrapped to the width of a terminal. */
  static List<StyledLine> listed(String label, List<String> items) {
    int room = SafeConsole.WIDTH - label.length();
    return labelled(label, WordUtils.wrap(String.join(", ", items), room, "\n", false));
  }

  /** This line or, if it is prose, the lines that it makes at the width. */
  List<StyledLine> folded(int width) {
    if (!prose) {
      return List.of(this);
    }
    String label = spans.get(0).text();
    int room = Math.max(width / 2, width - label.length());
    return labelled(label, WordUtils.wrap(spans.get(1).text(), room, "\n", false));
  }

  StyledLine then(String text) {
    return then(text, AnsiStyle.PLAIN);
  }

  StyledLine then(String text, AnsiStyle style) {
    List<Span> longer = new ArrayList<>(spans);
    longer.add(new Span(text.replace("\n", "\\n"), style));
    return new StyledLine(longer, false);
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
