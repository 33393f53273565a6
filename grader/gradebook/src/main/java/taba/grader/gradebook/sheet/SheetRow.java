package taba.grader.gradebook.sheet;

import java.util.List;

/**
 * One record of a sheet.
 *
 * @param line where it begins in the file, from 1
 * @param end where its text ends, before the line break
 */
public record SheetRow(int line, List<SheetCell> cells, int end) {

  /** One cell: its offsets in the sheet's text, quotes included, and its value. */
  public record SheetCell(int start, int end, boolean quoted, String text) {}

  /** The text in a column; empty if the row stops short of it. */
  public String get(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column).text : "";
  }

  /** How many cells are not blank. */
  public long filled() {
    return cells.stream().filter(cell -> !cell.text.isEmpty()).count();
  }

  /** The number of cells up to the last that is not blank. */
  int usedWidth() {
    int usedWidth = cells.size();
    while (usedWidth > 0 && get(usedWidth - 1).isEmpty()) {
      usedWidth--;
    }
    return usedWidth;
  }
}
