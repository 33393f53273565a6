package taba.grader.assignment.statement;

import java.util.ArrayList;
import java.util.List;

/** Formats an exercise's hints as plain text. */
public final class HintText {
  private static final String INDENT = "  ";

  private HintText() {}

  /** The first {@code count} hints, each under its number and followed by an empty line. */
  public static List<String> lines(List<String> hints, int count) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < Math.min(count, hints.size()); i++) {
      lines.add("Hint " + (i + 1) + " of " + hints.size());
      for (String line : hints.get(i).lines().toList()) {
        lines.addAll(
            line.startsWith(" ") ? List.of(INDENT + line) : TextWrapper.wrap(INDENT, line));
      }
      lines.add("");
    }
    return lines;
  }
}
