package taba.grader.gradebook.sheet;

import java.util.List;
import java.util.stream.IntStream;

/** One record of a sheet. Its cells share one string, since a large gradebook has millions. */
public final class SheetRow {
  private final int line;
  private final int start;
  private final String joined;
  private final int[] bounds;

  SheetRow(int line, int start, List<String> cells) {
    this.line = line;
    this.start = start;
    this.joined = String.join("", cells);
    this.bounds = new int[cells.size() + 1];
    for (int at = 0; at < cells.size(); at++) {
      bounds[at + 1] = bounds[at] + cells.get(at).length();
    }
  }

  /** The line of the file on which it begins, from 1. */
  public int line() {
    return line;
  }

  /** Where it begins in the sheet's text. */
  int start() {
    return start;
  }

  public int width() {
    return bounds.length - 1;
  }

  /** The text in a column; empty if the row stops short of it. */
  public String get(int column) {
    return column >= 0 && column < width()
        ? joined.substring(bounds[column], bounds[column + 1])
        : "";
  }

  public List<String> cells() {
    return IntStream.range(0, width()).mapToObj(this::get).toList();
  }

  /** How many cells are not blank. */
  public long filled() {
    return IntStream.range(0, width()).filter(at -> bounds[at] < bounds[at + 1]).count();
  }

  /** Whether a cell after so many is not blank. */
  boolean reachesBeyond(int cells) {
    return cells < width() && bounds[cells] < joined.length();
  }
}
