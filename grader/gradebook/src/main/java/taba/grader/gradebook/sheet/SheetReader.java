package taba.grader.gradebook.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import taba.grader.model.UsageException;
import taba.grader.support.DecodedTextFile;

/** Reads a CSV sheet or an .xlsx workbook, detecting its delimiter and header row. */
public final class SheetReader {
  private static final String REMEDY =
      "Give the file as it was downloaded, or save it from the spreadsheet as CSV (UTF-8).";
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\s\\w]|\t)");
  private static final Pattern INVISIBLE_ENDS =
      Pattern.compile(
          "^[\\p{Z}\\p{Cc}\\p{Cf}]+|(?<![\\p{Z}\\p{Cc}\\p{Cf}])[\\p{Z}\\p{Cc}\\p{Cf}]++\\z");
  private static final int SAMPLE_LENGTH = 64 << 10;

  // A sheet within both limits is read, matched and filled in within the launcher's heap.
  private static final int MAX_MEGABYTES = 16;
  private static final int MAX_ROWS = 60_000;

  private SheetReader() {}

  public static CsvSheet read(Path file) {
    return parse(decoded(file), file.toString());
  }

  /** Reads a sheet that a person made, whose header has this heading. It may have no other rows. */
  public static CsvSheet readWithHeading(Path file, String heading, String advice) {
    CsvSheet sheet =
        parse(
            decoded(file),
            file.toString(),
            rows ->
                row -> row.cells().stream().map(NameNormalizer::folded).anyMatch(heading::equals),
            1,
            "has no column called " + heading + ". " + advice);
    int named = sheet.columns().filter(sheet.header()::reachesBeyond).toList().size();
    return requireWithin(sheet, named, ". Put quotes round a cell that holds a separator.");
  }

  public static CsvSheet parse(DecodedTextFile saved, String file) {
    CsvSheet sheet =
        parse(
            saved,
            file,
            SheetReader::fillsMostColumns,
            2,
            "needs a header and a row for each student, in two columns or more. " + REMEDY);
    return requireWithin(
        sheet, sheet.header().width(), ", so its columns may have shifted. " + REMEDY);
  }

  /** {@code header} gives, for all the rows, the test that the header is the first to pass. */
  private static CsvSheet parse(
      DecodedTextFile saved,
      String file,
      Function<List<SheetRow>, Predicate<SheetRow>> header,
      int leastRows,
      String tooFewRows) {
    String text = saved.text();
    if (text.stripLeading().startsWith("<")) {
      throw new UsageException(file + " is a web page or XML, not a sheet. " + REMEDY);
    }
    UnaryOperator<List<SheetRow>> fromHeader =
        rows -> rows.stream().dropWhile(header.apply(rows).negate()).toList();
    char delimiter = delimiter(text, file, fromHeader);
    List<SheetRow> table = fromHeader.apply(rows(text, delimiter, /* lenient= */ false, file));
    if (table.size() < leastRows) {
      throw new UsageException(file + " " + tooFewRows);
    }
    return new CsvSheet(file, saved, delimiter, table.get(0), table.subList(1, table.size()));
  }

  private static DecodedTextFile decoded(Path file) {
    DecodedTextFile saved =
        WorkbookReader.csv(file, REMEDY)
            .map(csv -> new DecodedTextFile(csv, UTF_8, ""))
            .orElseGet(() -> DecodedTextFile.read(file, REMEDY));
    if (saved.text().length() > MAX_MEGABYTES << 20) {
      throw tooLarge(file.toString(), MAX_MEGABYTES + " MB of text");
    }
    return saved;
  }

  public static UsageException tooLarge(String file, String limit) {
    return new UsageException(
        file
            + " has more than "
            + limit
            + ". Download one section or group at a time, or fewer columns.");
  }

  /** The one that splits most of the first lines' text, and of several the one with most cells. */
  private static char delimiter(
      String text, String file, UnaryOperator<List<SheetRow>> fromHeader) {
    Matcher declared = DECLARED.matcher(text);
    if (declared.lookingAt()) {
      return declared.group(1).charAt(0);
    }
    int cut = Math.max(text.indexOf('\n', SAMPLE_LENGTH), text.indexOf('\r', SAMPLE_LENGTH));
    String sample = cut < 0 ? text : text.substring(0, cut);
    record DelimiterFit(char delimiter, long split, long filled) {}
    List<DelimiterFit> fits = new ArrayList<>();
    for (char delimiter : new char[] {',', ';', '\t', '|'}) {
      List<SheetRow> table = fromHeader.apply(rows(sample, delimiter, /* lenient= */ true, file));
      long split = 0;
      for (int at = 0; at < table.size(); at++) {
        int end = at + 1 < table.size() ? table.get(at + 1).start() : sample.length();
        split += table.get(at).width() > 1 ? end - table.get(at).start() : 0;
      }
      fits.add(
          new DelimiterFit(delimiter, split, table.stream().mapToLong(SheetRow::filled).sum()));
    }
    return Collections.max(
            fits,
            Comparator.comparingLong(DelimiterFit::split).thenComparingLong(DelimiterFit::filled))
        .delimiter();
  }

  /** The rows that are not blank. */
  private static List<SheetRow> rows(String text, char delimiter, boolean lenient, String file) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(lenient)
            .setLenientEof(lenient)
            .get();
    List<SheetRow> rows = new ArrayList<>();
    Matcher ends = INVISIBLE_ENDS.matcher("");
    int line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<String> cells = record.stream().map(cell -> ends.reset(cell).replaceAll("")).toList();
        if (!cells.stream().allMatch(String::isEmpty)) {
          rows.add(new SheetRow(line, (int) record.getCharacterPosition(), cells));
        }
        if (rows.size() > MAX_ROWS) {
          throw tooLarge(file, MAX_ROWS + " rows");
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new UsageException(
          file + ", line " + line + ": A cell's quotes do not close where it ends. " + REMEDY, e);
    }
    return rows;
  }

  /** A title above the header fills few cells. */
  private static Predicate<SheetRow> fillsMostColumns(List<SheetRow> rows) {
    long fullest = rows.stream().mapToLong(SheetRow::filled).max().orElse(0);
    return row -> row.filled() >= 2 && 2 * row.filled() > fullest;
  }

  private static CsvSheet requireWithin(CsvSheet sheet, int width, String advice) {
    for (SheetRow row : sheet.body()) {
      if (row.reachesBeyond(width)) {
        throw sheet.errorAt(row, "The row has more cells than the header" + advice);
      }
    }
    return sheet;
  }
}
