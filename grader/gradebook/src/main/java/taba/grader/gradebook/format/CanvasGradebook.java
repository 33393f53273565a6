package taba.grader.gradebook.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import taba.grader.gradebook.format.GradebookSheet.GradeColumn;
import taba.grader.gradebook.roster.ExportSummary;
import taba.grader.gradebook.roster.RosterEntry;
import taba.grader.gradebook.sheet.CsvSheet;
import taba.grader.gradebook.sheet.NameNormalizer;
import taba.grader.gradebook.sheet.SheetNumber;
import taba.grader.gradebook.sheet.SheetReader;
import taba.grader.gradebook.sheet.SheetRow;
import taba.grader.model.Student;
import taba.grader.support.DecodedTextFile;

/** Canvas's gradebook export. */
public record CanvasGradebook(CsvSheet sheet, List<RosterEntry> entries) implements GradebookSheet {
  private static final Pattern ASSIGNMENT = Pattern.compile("(?s)(.*)\\(\\d+\\)");

  /** The words by which Canvas's import knows the columns that are not assignments. */
  private static final Pattern TOTAL =
      Pattern.compile("(Current|Final) (Score|Points|Grade)|Override (Score|Grade|Status)");

  public static CanvasGradebook of(CsvSheet sheet) {
    int id = sheet.requireColumn("ID", "This is not Canvas's gradebook export.");
    List<Integer> logins = sheet.columns("SIS Login ID");
    List<Integer> numbers = sheet.columns("SIS User ID", "Integration ID");
    List<Integer> names = sheet.columns("Student", "LastName", "FirstName");
    List<RosterEntry> entries = new ArrayList<>();
    for (SheetRow row : sheet.body()) {
      String number = NameNormalizer.id(row.get(id));
      if (!number.matches("\\d*")) {
        throw sheet.errorAt(
            row,
            "\""
                + row.get(id)
                + "\" is not a Canvas id. If a spreadsheet changed it, export the gradebook again.");
      }
      RosterEntry entry = RosterEntry.of(row, number, logins, numbers, names);
      if (entry.hasKey()) {
        entries.add(entry);
      }
    }
    return new CanvasGradebook(sheet, entries);
  }

  @Override
  public boolean hasIdsOf(Student.Lms lms) {
    return lms == Student.Lms.CANVAS;
  }

  @Override
  public List<GradeColumn> columns() {
    Optional<SheetRow> maxima = maxima();
    List<GradeColumn> columns = new ArrayList<>();
    for (int index : sheet.columns().toList()) {
      Matcher heading = ASSIGNMENT.matcher(sheet.header().get(index));
      if (heading.matches()) {
        String maximum = maxima.map(row -> row.get(index)).orElse("");
        columns.add(new GradeColumn(index, heading.group(1).strip(), maximum));
      }
    }
    return columns;
  }

  /** Canvas reads only UTF-8, with commas or semicolons. */
  @Override
  public DecodedTextFile forUpload(
      DecodedTextFile filledIn, GradeColumn column, ExportSummary summary) {
    Matcher total = TOTAL.matcher(column.title());
    if (total.find()) {
      summary.note(
          "Warning: Canvas's import skips a column whose title holds \"%s\". Rename the assignment and export the gradebook again, or use canvas-json or taba sync."
              .formatted(total.group()));
    }
    if ((filledIn.charset().equals(UTF_8) || filledIn.guessed())
        && ",;".indexOf(sheet.delimiter()) >= 0) {
      return filledIn;
    }
    summary.note(
        "Canvas takes neither UTF-16 nor tabs, so the file is written as UTF-8 with commas.");
    return SheetReader.parse(filledIn, sheet.file()).asPlainCsv();
  }

  /** Finds the "Points Possible" row by its label, or in another language by its position. */
  private Optional<SheetRow> maxima() {
    int first = entries.isEmpty() ? 0 : entries.get(0).row().line();
    return sheet.body().stream()
        .filter(
            row -> Stream.of(0, 1, 2).map(row::get).anyMatch("Points Possible"::equalsIgnoreCase))
        .findFirst()
        .or(
            () ->
                sheet.body().stream()
                    .filter(
                        row ->
                            row.line() < first
                                && row.cells().stream()
                                    .anyMatch(cell -> SheetNumber.parse(cell).isPresent()))
                    .findFirst());
  }

  @Override
  public Optional<String> protection(RosterEntry entry, GradeColumn column) {
    return switch (entry.row().get(column.index()).toUpperCase(Locale.ROOT)) {
      case "EX", "EXCUSED" -> Optional.of("excused");
      case "N/A" -> Optional.of("not assigned");
      default -> Optional.empty();
    };
  }
}
