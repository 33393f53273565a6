package taba.grader.gradebook.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import taba.grader.model.UsageException;
import taba.grader.support.DecodedTextFile;

/**
 * A downloaded table that can be saved again with one column's cells changed and nothing else.
 *
 * @param body the rows under the header that are not blank
 */
public record CsvSheet(
    String file, DecodedTextFile saved, char delimiter, SheetRow header, List<SheetRow> body) {

  public Stream<Integer> columns() {
    return IntStream.range(0, header.cells().size()).boxed();
  }

  /** The columns with these headings, in this order, whatever their case, spacing and accents. */
  public List<Integer> columns(String... headings) {
    return Arrays.stream(headings)
        .map(NameNormalizer::folded)
        .flatMap(
            wanted -> columns().filter(at -> NameNormalizer.folded(header.get(at)).equals(wanted)))
        .toList();
  }

  public Optional<Integer> column(String... headings) {
    return columns(headings).stream().findFirst();
  }

  public Stream<String> cells(int column) {
    return body.stream().map(row -> row.get(column));
  }

  /** The column with this heading; otherwise an error at the header, ending in the advice. */
  public int requireColumn(String heading, String advice) {
    return column(heading)
        .orElseThrow(() -> errorAt(header, "There is no " + heading + " column. " + advice));
  }

  public UsageException errorAt(SheetRow row, String problem) {
    return new UsageException(file + ", line " + row.line() + ": " + problem);
  }

  /** The file with new text, which holds no quote or line break, in these rows of a column. */
  public DecodedTextFile with(int column, Map<SheetRow, String> cells) {
    String text = saved.text();
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (SheetRow row :
        cells.keySet().stream().sorted(Comparator.comparingInt(SheetRow::end)).toList()) {
      int lacking = Math.max(0, column + 1 - row.cells().size());
      SheetRow.SheetCell old =
          lacking > 0
              ? new SheetRow.SheetCell(row.end(), row.end(), false, "")
              : row.cells().get(column);
      String value = cells.getOrDefault(row, "");
      String quote = old.quoted() || value.indexOf(delimiter) >= 0 ? "\"" : "";
      out.append(text, copied, old.start()).append(String.valueOf(delimiter).repeat(lacking));
      out.append(quote).append(value).append(quote);
      copied = old.end();
    }
    out.append(text, copied, text.length());
    return new DecodedTextFile(out.toString(), saved.charset(), saved.mark());
  }

  /** The same sheet, byte for byte, but for these columns, none of which is the first. */
  public CsvSheet without(List<Integer> columns) {
    String text = saved.text();
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (SheetRow row : Stream.concat(Stream.of(header), body.stream()).toList()) {
      for (int column : columns.stream().sorted().filter(c -> c < row.cells().size()).toList()) {
        out.append(text, copied, row.cells().get(column - 1).end());
        copied = row.cells().get(column).end();
      }
    }
    out.append(text, copied, text.length());
    return SheetReader.parse(
        new DecodedTextFile(out.toString(), saved.charset(), saved.mark()), file);
  }

  /** The same cells in UTF-8, separated by commas. */
  public CsvSheet asPlainCsv() {
    String text =
        Stream.concat(Stream.of(header), body.stream())
            .map(row -> line(columns().map(row::get).toList()))
            .collect(joining());
    return SheetReader.parse(new DecodedTextFile(text, UTF_8, ""), file);
  }

  static String line(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.matches("[^\",;\t\r\n]*") ? cell : '"' + cell.replace("\"", "\"\"") + '"')
        .collect(joining(",", "", "\r\n"));
  }

  /** The first column in which most cells are email addresses. */
  public Optional<Integer> emailColumn() {
    return columns()
        .filter(
            c ->
                2 * cells(c).filter(cell -> cell.matches("[^@\\s]+@[^@\\s]+")).count()
                    > body.size())
        .findFirst();
  }
}
