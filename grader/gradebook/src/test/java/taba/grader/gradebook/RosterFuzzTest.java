package taba.grader.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.file.PathUtils;
import taba.grader.assignment.Typos;
import taba.grader.gradebook.format.ExportFormat;
import taba.grader.gradebook.sheet.CsvSheet;
import taba.grader.gradebook.sheet.SheetReader;
import taba.grader.gradebook.sheet.SheetRow;
import taba.grader.model.UsageException;
import taba.grader.support.DecodedTextFile;

@Tag("slow")
class RosterFuzzTest {
  record Damaged(ExportFormat format, String text) {}

  private Exports exports;

  @BeforeProperty
  void makeFolder() throws IOException {
    exports = new Exports(Files.createTempDirectory("roster"));
  }

  @AfterProperty
  void removeFolder() throws IOException {
    PathUtils.deleteDirectory(exports.folder);
  }

  @Provide
  Arbitrary<Damaged> damaged() {
    return Arbitraries.of(
            ExportFormat.CANVAS,
            ExportFormat.MOODLE,
            ExportFormat.BLACKBOARD,
            ExportFormat.BRIGHTSPACE)
        .flatMap(format -> Typos.in(Sheets.of(format)).map(text -> new Damaged(format, text)));
  }

  @Property(tries = 3000, seed = "1")
  void aDamagedSheetIsRefusedOrChangedInOneColumnAlone(@ForAll("damaged") Damaged roster)
      throws IOException {
    Statistics.coverage(share -> share.check("read").percentage(read -> read > 20));
    exports.standings.clear();
    byte[] before = roster.text.getBytes(UTF_8);
    byte[] after;
    try {
      after = exports.twoFrom(roster.format).bytes(roster.format, before);
    } catch (UsageException e) {
      assertThat(e.getMessage()).containsPattern("roster|nothing is written|is out of");
      Statistics.collect("refused");
      return;
    }
    Statistics.collect("read");
    List<SheetRow> old = parse(before).body();
    List<SheetRow> changed = parse(after).body();
    assertThat(changed).hasSameSizeAs(old);
    List<Integer> columns = new ArrayList<>();
    for (int row = 0; row < old.size(); row++) {
      for (int column = 0; column < changed.get(row).cells().size(); column++) {
        if (!changed.get(row).get(column).equals(old.get(row).get(column))) {
          assertThat(changed.get(row).get(column)).matches("20([.,]0+)?|12[.,]50*");
          columns.add(column);
        }
      }
    }
    assertThat(columns).hasSizeLessThanOrEqualTo(2);
    assertThat(columns.stream().distinct()).hasSizeLessThanOrEqualTo(1);
  }

  @Property(tries = 500, seed = "1")
  void noiseIsRefused(@ForAll byte[] bytes, @ForAll ExportFormat format) {
    exports.standings.clear();
    exports.twoFrom(ExportFormat.CANVAS);
    assertThatThrownBy(() -> exports.bytes(format, bytes)).isInstanceOf(UsageException.class);
  }

  @Provide
  Arbitrary<List<List<String>>> tables() {
    Arbitrary<String> cell =
        Arbitraries.strings().withChars("a1 ,;\t\"'\r\né").ofMaxLength(6).map(s -> "x" + s + "y");
    return cell.list().ofSize(4).list().ofMinSize(1).ofMaxSize(5);
  }

  @Provide
  Arbitrary<Character> delimiters() {
    return Arbitraries.of(',', ';', '\t');
  }

  @Property(tries = 1000, seed = "1")
  void readsAndEditsAsCommonsCsvDoes(
      @ForAll("tables") List<List<String>> table,
      @ForAll("delimiters") char delimiter,
      @ForAll @IntRange(max = 3) int column)
      throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(delimiter).get();
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(text, format)) {
      printer.printRecord("a", "b", "c", "d");
      printer.printRecords(table);
    }
    CsvSheet sheet = parse(text.toString().getBytes(UTF_8));
    assertThat(sheet.body().stream().map(SheetRow::cells)).isEqualTo(table);

    String edited = sheet.with(column, Map.of(sheet.body().get(0), "1,5")).text();
    List<List<String>> expected = new ArrayList<>(table);
    expected.set(0, new ArrayList<>(table.get(0)));
    expected.get(0).set(column, "1,5");
    assertThat(format.parse(new StringReader(edited)).stream().skip(1).map(CSVRecord::toList))
        .isEqualTo(expected);
  }

  private static CsvSheet parse(byte[] bytes) {
    return SheetReader.parse(DecodedTextFile.decode(bytes, "roster", ""), "roster");
  }
}
