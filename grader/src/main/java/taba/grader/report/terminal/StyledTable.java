package taba.grader.report.terminal;

import java.util.ArrayList;
import java.util.List;

/** Rows of cells in aligned columns. */
final class StyledTable {
  /** A cell; figures stand at the right of their column. */
  record Cell(String text, AnsiStyle tone, boolean figure) {
    static Cell words(String text, AnsiStyle tone) {
      return new Cell(text.replace("\n", "\\n").replace('\t', ' '), tone, false);
    }

    static Cell figure(String text, AnsiStyle tone) {
      return new Cell(text, tone, true);
    }
  }

  private StyledTable() {}

  static List<StyledLine> lines(List<List<Cell>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<Cell> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], width(row.get(column).text()));
      }
    }
    List<StyledLine> lines = new ArrayList<>();
    for (List<Cell> row : rows) {
      StyledLine line = StyledLine.BLANK;
      int owed = 0;
      for (int column = 0; column < row.size(); column++) {
        Cell cell = row.get(column);
        int slack = widths[column] - width(cell.text());
        line = line.then(" ".repeat(owed + (cell.figure() ? slack : 0)));
        line = line.then(cell.text(), cell.tone());
        owed = 2 + (cell.figure() ? 0 : slack);
      }
      lines.add(line);
    }
    return lines;
  }

  private static int width(String text) {
    return text.codePoints().map(StyledTable::columns).sum();
  }

  private static int columns(int point) {
    if (point < 0x300) {
      return 1;
    }
    if (Character.getType(point) == Character.NON_SPACING_MARK) {
      return 0;
    }
    return switch (Character.UnicodeScript.of(point)) {
      case HAN, HANGUL, HIRAGANA, KATAKANA -> 2;
      default -> 1;
    };
  }
}
