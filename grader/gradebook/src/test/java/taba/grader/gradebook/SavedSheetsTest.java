package taba.grader.gradebook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import taba.grader.gradebook.format.ExportFormat;
import taba.grader.model.UsageException;

/** However a sheet was saved, the upload is the filled-in sheet saved in the same way. */
class SavedSheetsTest {
  @TempDir Path folder;

  enum Saving {
    AS_IS(text -> text.getBytes(UTF_8)),
    MARKED(text -> ("\uFEFF" + text).getBytes(UTF_8)),
    UTF_16_LITTLE(text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE)),
    UTF_16_BIG(text -> ("\uFEFF" + text).getBytes(UTF_16BE)),
    UTF_16_UNMARKED(text -> text.getBytes(UTF_16LE)),
    WINDOWS(text -> text.getBytes(Charset.forName("windows-1252"))),
    UNKNOWN_CODE_PAGE(text -> text.replace("Three", "Thr\u0081e").getBytes(ISO_8859_1)),
    OLD_MAC(text -> text.replace("\n", "\r").getBytes(UTF_8)),
    NO_LAST_LINE_END(text -> text.strip().getBytes(UTF_8)),
    BLANK_ROWS(text -> ("\n" + text.replaceFirst("\n", "\n\n \n") + "\n\n").getBytes(UTF_8)),
    TITLED(text -> ("Grades, spring\n" + text).getBytes(UTF_8)),
    SEMICOLONS(text -> again(text, ';', QuoteMode.MINIMAL, cell -> cell).getBytes(UTF_8)),
    TABS(text -> again(text, '\t', QuoteMode.MINIMAL, cell -> cell).getBytes(UTF_8)),
    ALL_QUOTED(text -> again(text, ',', QuoteMode.ALL, cell -> cell).getBytes(UTF_8)),
    DECLARED(text -> ("sep=^\r\n" + again(text, '^', QuoteMode.ALL, cell -> cell)).getBytes(UTF_8)),
    GERMAN(text -> again(text, ';', QuoteMode.MINIMAL, Saving::comma).getBytes(UTF_8)),
    COMMAS_FOR_BOTH(text -> again(text, ',', QuoteMode.MINIMAL, Saving::comma).getBytes(UTF_8));

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    private final Function<String, byte[]> save;

    Saving(Function<String, byte[]> save) {
      this.save = save;
    }

    private static String comma(String cell) {
      return cell.replaceFirst("^(\\d+)\\.(\\d+)$", "$1,$2");
    }

    private static String again(
        String text, char delimiter, QuoteMode quotes, UnaryOperator<String> change) {
      CSVFormat from =
          CSVFormat.DEFAULT.builder().setDelimiter(text.contains("\t") ? '\t' : ',').get();
      CSVFormat to = CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setQuoteMode(quotes).get();
      StringBuilder out = new StringBuilder();
      try (CSVPrinter printer = new CSVPrinter(out, to)) {
        for (CSVRecord row : from.parse(new StringReader(text))) {
          printer.printRecord(row.stream().map(change));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return out.toString();
    }
  }

  static Stream<Arguments> everySheetSavedEveryWay() {
    return Stream.of(
            ExportFormat.CANVAS,
            ExportFormat.MOODLE,
            ExportFormat.BLACKBOARD,
            ExportFormat.BRIGHTSPACE)
        .flatMap(format -> Stream.of(Saving.values()).map(saving -> Arguments.of(format, saving)));
  }

  @ParameterizedTest
  @MethodSource
  void everySheetSavedEveryWay(ExportFormat format, Saving saving) throws IOException {
    // Brightspace's sheet shows its decimal style only where a grade has decimals.
    String roster = Sheets.of(format).replace("Student,7,", "Student,7.00,");
    String filled = Sheets.filled(format, "20.00", "12.50").replace("Student,7,", "Student,7.00,");
    Exports exports = new Exports(folder).twoFrom(format);

    byte[] upload = exports.bytes(format, saving.save.apply(roster));

    if (format == ExportFormat.CANVAS && saving.name().matches("UTF_16.*|TABS|DECLARED")) {
      // Canvas cannot read these, so it gets UTF-8 with commas.
      assertThat(new String(upload, UTF_8)).isEqualToIgnoringWhitespace(filled);
      assertThat(exports.summary).contains("written as UTF-8 with commas");
    } else {
      assertThat(new String(upload, ISO_8859_1))
          .isEqualTo(new String(saving.save.apply(filled), ISO_8859_1));
    }
    assertThat(exports.listed("On the roster without")).singleElement().asString().contains("Thr");
  }

  @Test
  void aRowThatStopsShortIsPaddedUpToItsGrade() throws IOException {
    String header = "Student,ID,Section,Lab 3 (733)\n";
    assertThat(
            new Exports(folder)
                .twoFrom(ExportFormat.CANVAS)
                .text(ExportFormat.CANVAS, header + "a,4821\nb,4822,x"))
        .isEqualTo(header + "a,4821,,20\nb,4822,x,12.5");
  }

  @ParameterizedTest
  @CsvSource({"Lab 3 Final Score, true", "Override Grade: Lab 3, true", "Final Lab 3, false"})
  void aTitleThatCanvasSkipsGetsAWarning(String title, boolean warned) throws IOException {
    Exports exports = new Exports(folder).twoFrom(ExportFormat.CANVAS);
    exports.text(ExportFormat.CANVAS, "Student,ID,Section," + title + " (733)\na,4821,x,\n");
    assertThat(exports.summary.contains("import skips")).isEqualTo(warned);
  }

  @Test
  void aWorksheetHasALowerLimitOnRows() {
    String sheet = "Identifier,Grade\n" + "Participant 1,\n".repeat(20_001);
    assertThatThrownBy(
            () -> new Exports(folder).twoFrom(ExportFormat.MOODLE).text(ExportFormat.MOODLE, sheet))
        .hasMessageContaining("more than 20000 participants");
  }

  @Test
  void idsThatASpreadsheetMadeNumbersStillMatch() throws IOException {
    String roster = Sheets.CANVAS.replace("4821", "4821.0").replace("4822", "=\"4822\"");
    assertThat(new Exports(folder).twoFrom(ExportFormat.CANVAS).text(ExportFormat.CANVAS, roster))
        .contains("4.50,20.00,", "EX,12.50,");
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        Arguments.of("a\0\0\0,\0\0\0b\0\0\0", "is not text"),
        Arguments.of("PK\3\4xl/workbook.xml", "(.xlsx, .ods, .docx), not plain text"),
        Arguments.of("\320\317\021\340", "an Office document"),
        Arguments.of("<!DOCTYPE html><p>Log in", "web page"),
        Arguments.of(Named.of("many rows", "a,b\n".repeat(60_001)), "more than 60000 rows"),
        Arguments.of(Named.of("much text", "a".repeat(17 << 20)), "more than 16 MB"),
        Arguments.of("", "needs a header"),
        Arguments.of("Student,ID,Section,Lab 3 (733)\n", "a row for each student"),
        Arguments.of(Sheets.MOODLE, "line 1: There is no ID column"),
        Arguments.of(Sheets.CANVAS.replace("4822", "4.82E+3"), "line 5: \"4.82E+3\" is not"),
        Arguments.of(Sheets.CANVAS.replace("\"One, Student\"", "One, Student"), "line 4: The row"),
        Arguments.of(Sheets.CANVAS.replace("One, Student\"", "One"), "line 4: A cell's quotes"));
  }

  @ParameterizedTest
  @MethodSource
  void refusals(String roster, String message) {
    Exports exports = new Exports(folder).twoFrom(ExportFormat.CANVAS);
    assertThatThrownBy(() -> exports.bytes(ExportFormat.CANVAS, roster.getBytes(ISO_8859_1)))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
    assertThat(exports.out()).doesNotExist();
  }
}
