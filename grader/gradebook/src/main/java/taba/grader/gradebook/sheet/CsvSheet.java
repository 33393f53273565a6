package taba.grader.gradebook.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    return IntStream.range(0, header.width()).boxed();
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
    return edited(
        cells.keySet().stream().sorted(Comparator.comparingInt(SheetRow::start)).toList(),
        (row, raw) -> {
          raw.addAll(Collections.nCopies(Math.max(0, column + 1 - raw.size()), ""));
          String value = cells.getOrDefault(row, "");
          String old = raw.get(column);
          boolean quoted = old.stripLeading().startsWith("\"");
          raw.set(
              column,
              quoted
                  ? old.substring(0, old.indexOf('"') + 1)
                      + value
                      + old.substring(old.lastIndexOf('"'))
                  : value.indexOf(delimiter) >= 0 ? '"' + value + '"' : value);
        });
  }

  /** The same sheet, byte for byte, but for these columns. */
  public DecodedTextFile without(List<Integer> columns) {
    List<Integer> lastFirst = columns.stream().sorted(Comparator.reverseOrder()).toList();
    return edited(
        Stream.concat(Stream.of(header), body.stream()).toList(),
        (row, raw) ->
            lastFirst.stream().filter(at -> at < raw.size()).forEach(at -> raw.remove((int) at)));
  }

  /**
   * The file with an edit made to the cells of these rows. The edit gets them as they are spelt
   * there, since a CSV printer would quote the cells that stay in a way of its own.
   */
  private DecodedTextFile edited(List<SheetRow> rows, BiConsumer<SheetRow, List<String>> edit) {
    String text = saved.text();
    String inCell = "[^\r\n\\x{%x}]".formatted((int) delimiter);
    Matcher cell =
        Pattern.compile("[\\p{javaWhitespace}&&" + inCell + "]*+(?:\"[^\"]*+\")*+" + inCell + "*+")
            .matcher(text);
    StringBuilder out = new StringBuilder(text.length());
    int copied = 0;
    for (SheetRow row : rows) {
      out.append(text, copied, row.start());
      List<String> raw = new ArrayList<>();
      while (raw.size() < row.width() && cell.find(raw.isEmpty() ? row.start() : copied + 1)) {
        raw.add(cell.group());
        copied = cell.end();
      }
      edit.accept(row, raw);
      out.append(String.join(String.valueOf(delimiter), raw));
    }
    out.append(text, copied, text.length());
    return new DecodedTextFile(out.toString(), saved.charset(), saved.mark());
  }

  /** The same cells in UTF-8, separated by commas. */
  public DecodedTextFile asPlainCsv() {
    String text =
        Stream.concat(Stream.of(header), body.stream())
            .map(row -> line(columns().map(row::get).toList()))
            .collect(joining());
    return new DecodedTextFile(text, UTF_8, "");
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
