package taba.grader.gradebook.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import taba.grader.gradebook.sheet.RowScanner.ScanResult;
import taba.grader.model.UsageException;
import taba.grader.support.DecodedTextFile;
import taba.grader.support.TextDecoder;

/** Reads a CSV sheet or an .xlsx workbook, detecting its delimiter and header row. */
public final class SheetReader {
  private static final String REMEDY =
      "Give the file as it was downloaded, or save it from the spreadsheet as CSV (UTF-8).";
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\s\\w]|\t)");

  private SheetReader() {}

  public static CsvSheet read(Path file) {
    return parse(decoded(file), file.toString());
  }

  /** Reads a sheet that a person made, whose header has this heading. It may have no other rows. */
  public static CsvSheet readWithHeading(Path path, String heading, String advice) {
    DecodedTextFile read = decoded(path);
    // It is never saved back, so its code page can be guessed from its words.
    DecodedTextFile saved =
        new DecodedTextFile(
            read.guessed()
                ? TextDecoder.source(read.encode(read.text()), reading -> 0).text()
                : read.text(),
            UTF_8,
            "");
    String file = path.toString();
    CsvSheet best = null;
    int strayQuoteLine = 0;
    for (char delimiter : new char[] {',', ';', '\t', '|'}) {
      ScanResult scan = RowScanner.scan(saved.text(), delimiter);
      List<SheetRow> table =
          scan.rows().stream()
              .dropWhile(
                  row ->
                      row.cells().stream()
                          .noneMatch(cell -> NameNormalizer.folded(cell.text()).equals(heading)))
              .toList();
      if (!table.isEmpty()
          && (best == null || table.get(0).cells().size() > best.header().cells().size())) {
        best = new CsvSheet(file, saved, delimiter, table.get(0), table.subList(1, table.size()));
        strayQuoteLine = scan.strayQuoteLine();
      }
    }
    if (best == null) {
      throw new UsageException(file + " has no column called " + heading + ". " + advice);
    } else if (strayQuoteLine > 0) {
      throw errorAt(file, strayQuoteLine, "A cell's quotes do not close where it ends.");
    }
    for (SheetRow row : best.body()) {
      if (row.usedWidth() > best.header().usedWidth()) {
        throw best.errorAt(
            row,
            "The row has more cells than the header. Put quotes round a cell that holds a separator.");
      }
    }
    return best;
  }

  private static DecodedTextFile decoded(Path file) {
    return WorkbookReader.csv(file, REMEDY)
        .map(csv -> new DecodedTextFile(csv, UTF_8, ""))
        .orElseGet(() -> DecodedTextFile.read(file, REMEDY));
  }

  public static CsvSheet parse(DecodedTextFile saved, String file) {
    String text = saved.text();
    if (text.stripLeading().startsWith("<")) {
      throw new UsageException(file + " is a web page or XML, not a sheet. " + REMEDY);
    }
    Matcher declared = DECLARED.matcher(text);
    ScanResult scan =
        (declared.lookingAt() ? Stream.of(declared.group(1).charAt(0)) : Stream.of(',', ';', '\t'))
            .map(delimiter -> RowScanner.scan(text, delimiter))
            .max(
                Comparator.comparingLong(SheetReader::charactersSplit)
                    .thenComparingLong(
                        one -> table(one).stream().mapToLong(SheetRow::filled).sum()))
            .orElseThrow();
    if (scan.strayQuoteLine() > 0) {
      throw errorAt(file, scan.strayQuoteLine(), "A cell's quotes do not close where it ends.");
    }
    List<SheetRow> table = table(scan);
    if (table.size() < 2) {
      throw new UsageException(
          file + " needs a header and a row for each student, in two columns or more. " + REMEDY);
    }
    SheetRow header = table.get(0);
    for (SheetRow row : table) {
      if (row.usedWidth() > header.cells().size()) {
        throw errorAt(
            file,
            row.line(),
            "The row has more cells than the header, so its columns may have shifted.");
      }
    }
    return new CsvSheet(file, saved, scan.delimiter(), header, table.subList(1, table.size()));
  }

  /** The rows from the header on. A title above it fills few cells. */
  private static List<SheetRow> table(ScanResult scan) {
    long fullest = scan.rows().stream().mapToLong(SheetRow::filled).max().orElse(0);
    return scan.rows().stream()
        .dropWhile(row -> row.filled() < 2 || 2 * row.filled() <= fullest)
        .toList();
  }

  /** Scores a delimiter by how much text it splits. A wrong one splits only some of the rows. */
  private static long charactersSplit(ScanResult scan) {
    return table(scan).stream()
        .filter(row -> row.cells().size() > 1)
        .mapToLong(row -> row.end() - row.cells().get(0).start())
        .sum();
  }

  private static UsageException errorAt(String file, int line, String problem) {
    return new UsageException(file + ", line " + line + ": " + problem + " " + REMEDY);
  }
}
