package taba.grader.export;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import taba.grader.assignment.SavedText;
import taba.grader.model.UsageException;

/**
 * A downloaded table that can be saved again with one column's cells changed and nothing else.
 *
 * @param body the rows under the header that are not blank
 */
record Sheet(String file, SavedText saved, char delimiter, Row header, List<Row> body) {

  Stream<Integer> columns() {
    return IntStream.range(0, header.cells().size()).boxed();
  }

  /** The columns with these headings, in this order, whatever their case, spacing and accents. */
  List<Integer> columns(String... headings) {
    return Arrays.stream(headings)
        .map(Names::folded)
        .flatMap(wanted -> columns().filter(at -> Names.folded(header.get(at)).equals(wanted)))
        .toList();
  }

  Optional<Integer> column(String... headings) {
    return columns(headings).stream().findFirst();
  }

  Stream<String> cells(int column) {
    return body.stream().map(row -> row.get(column));
  }

  /** Whether the column holds nothing but numbers and blanks. */
  boolean numeric(int column) {
    return cells(column).allMatch(cell -> cell.isEmpty() || Figure.parse(cell).isPresent());
  }

  UsageException mistake(Row row, String problem) {
    return new UsageException(file + ", line " + row.line() + ": " + problem);
  }

  /** The file with new text, which holds no quote or line break, in these rows of a column. */
  byte[] with(int column, Map<Row, String> cells) {
    String text = saved.text();
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (Row row : cells.keySet().stream().sorted(Comparator.comparingInt(Row::end)).toList()) {
      int lacking = Math.max(0, column + 1 - row.cells().size());
      Row.Cell old =
          lacking > 0 ? new Row.Cell(row.end(), row.end(), false, "") : row.cells().get(column);
      String value = cells.getOrDefault(row, "");
      String quote = old.quoted() || value.indexOf(delimiter) >= 0 ? "\"" : "";
      out.append(text, copied, old.start()).append(String.valueOf(delimiter).repeat(lacking));
      out.append(quote).append(value).append(quote);
      copied = old.end();
    }
    return saved.encode(out.append(text, copied, text.length()).toString());
  }
}
