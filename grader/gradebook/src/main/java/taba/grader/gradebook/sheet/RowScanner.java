package taba.grader.gradebook.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Splits delimited text into rows and cells with their offsets. CSV libraries give only the values,
 * which is not enough to change one cell and keep every other byte.
 */
final class RowScanner {
  private final String text;
  private final char delimiter;
  private final Map<String, String> seen = new HashMap<>();
  private int at;
  private int line = 1;
  private int strayQuoteLine;

  /**
   * The rows that are not blank.
   *
   * @param strayQuoteLine the first line with a quote that does not end its cell; 0 for none
   */
  record ScanResult(char delimiter, List<SheetRow> rows, int strayQuoteLine) {}

  private RowScanner(String text, char delimiter) {
    this.text = text;
    this.delimiter = delimiter;
  }

  static ScanResult scan(String text, char delimiter) {
    RowScanner scanner = new RowScanner(text, delimiter);
    List<SheetRow> rows = new ArrayList<>();
    while (scanner.at < text.length()) {
      SheetRow row = scanner.row();
      if (row.filled() > 0) {
        rows.add(row);
      }
    }
    return new ScanResult(delimiter, rows, scanner.strayQuoteLine);
  }

  private SheetRow row() {
    int first = line;
    List<SheetRow.SheetCell> cells = new ArrayList<>();
    do {
      cells.add(cell());
    } while (take(delimiter));
    SheetRow row = new SheetRow(first, cells, at);
    take('\r');
    take('\n');
    line++;
    return row;
  }

  private SheetRow.SheetCell cell() {
    int start = at;
    while (take(' ')) {
      // People put a space after the comma, also before a quote.
    }
    if (take('"')) {
      return quoted(at - 1);
    }
    skipToEndOfCell();
    return new SheetRow.SheetCell(start, at, false, shared(text.substring(start, at)));
  }

  private SheetRow.SheetCell quoted(int start) {
    int close = text.indexOf('"', at);
    while (close >= 0 && text.startsWith("\"\"", close)) {
      close = text.indexOf('"', close + 2);
    }
    int end = close < 0 ? text.length() : close + 1;
    String inside = text.substring(at, close < 0 ? end : close);
    at = end;
    skipToEndOfCell();
    if (strayQuoteLine == 0 && (close < 0 || !trimmed(text.substring(end, at)).isEmpty())) {
      strayQuoteLine = line;
    }
    line += (int) (inside + " ").lines().count() - 1;
    return new SheetRow.SheetCell(start, end, true, shared(inside.replace("\"\"", "\"")));
  }

  private void skipToEndOfCell() {
    while (at < text.length() && !sees(delimiter) && !sees('\r') && !sees('\n')) {
      at++;
    }
  }

  private boolean sees(char c) {
    return at < text.length() && text.charAt(at) == c;
  }

  private boolean take(char c) {
    boolean there = sees(c);
    at += there ? 1 : 0;
    return there;
  }

  /** Interns cell values, since a large gradebook has millions of cells but few distinct ones. */
  private String shared(String cell) {
    return seen.computeIfAbsent(cell, RowScanner::trimmed);
  }

  private static String trimmed(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && invisible(cell.charAt(start))) {
      start++;
    }
    while (start < end && invisible(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  private static boolean invisible(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
  }
}
