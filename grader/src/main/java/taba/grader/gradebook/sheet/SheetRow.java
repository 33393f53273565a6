package taba.grader.gradebook.sheet;

import java.util.List;

/**
 * One record of a sheet.
 *
 * @param line where it begins in the file, from 1
 * @param end where its text ends, before the line break
 */
public record SheetRow(int line, List<Cell> cells, int end) {

  /** One field: where it stands in the sheet's text, quotes included, and what it says. */
  public record Cell(int start, int end, boolean quoted, String text) {}

  /** The text in a column; empty if the row stops short of it. */
  public String get(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column).text : "";
  }

  /** How many cells are not blank. */
  public long filled() {
    return cells.stream().filter(cell -> !cell.text.isEmpty()).count();
  }

  /** How far the cells that are not blank reach. */
  int reach() {
    int reach = cells.size();
    while (reach > 0 && get(reach - 1).isEmpty()) {
      reach--;
    }
    return reach;
  }
}
