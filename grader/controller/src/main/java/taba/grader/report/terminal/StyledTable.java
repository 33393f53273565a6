package taba.grader.report.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import taba.grader.support.TextTable;

/** A {@link TextTable} whose cells have colours. */
final class StyledTable {
  record Cell(String text, AnsiStyle style) {
    Cell {
      text = text.replace("\n", "\\n").replace('\t', ' ');
    }

    Cell(String text) {
      this(text, AnsiStyle.PLAIN);
    }
  }

  private StyledTable() {}

  static List<StyledLine> lines(List<List<Cell>> rows, IntPredicate rightAligned) {
    List<List<String>> padded =
        TextTable.pad(
            rows.stream().map(row -> row.stream().map(Cell::text).toList()).toList(), rightAligned);
    List<StyledLine> lines = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      StyledLine line = StyledLine.BLANK;
      for (int column = 0; column < rows.get(row).size(); column++) {
        Cell cell = rows.get(row).get(column);
        int spaces = padded.get(row).get(column).length() - cell.text().length();
        line = line.then(" ".repeat(spaces)).then(cell.text(), cell.style());
      }
      lines.add(line);
    }
    return lines;
  }
}
