package taba.grader.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/** Lays out rows of text in columns, two spaces apart, for a terminal. */
public final class TextTable {
  private static final int GAP = 2;

  private TextTable() {}

  /** The rows as lines of left-aligned columns, with no line break after the last. */
  public static String format(List<List<String>> rows) {
    return pad(rows, column -> false).stream()
        .map(row -> String.join("", row).stripTrailing())
        .collect(Collectors.joining("\n"));
  }

  /** The same cells, each with the spaces that must come before it. Rows may differ in length. */
  public static List<List<String>> pad(List<List<String>> rows, IntPredicate rightAligned) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], width(row.get(column)));
      }
    }
    List<List<String>> padded = new ArrayList<>();
    for (List<String> row : rows) {
      List<String> cells = new ArrayList<>();
      int spaces = 0;
      for (int column = 0; column < row.size(); column++) {
        int slack = widths[column] - width(row.get(column));
        boolean right = rightAligned.test(column);
        cells.add(" ".repeat(spaces + (right ? slack : 0)) + row.get(column));
        spaces = GAP + (right ? 0 : slack);
      }
      padded.add(cells);
    }
    return padded;
  }

  private static int width(String text) {
    return text.codePoints().map(TextTable::width).sum();
  }

  private static int width(int codePoint) {
    if (codePoint < 0x300) {
      return 1;
    }
    if (Character.getType(codePoint) == Character.NON_SPACING_MARK) {
      return 0;
    }
    return switch (Character.UnicodeScript.of(codePoint)) {
      case HAN, HANGUL, HIRAGANA, KATAKANA -> 2;
      default -> 1;
    };
  }
}
