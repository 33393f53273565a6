package taba.grader.gradebook.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import taba.grader.gradebook.format.GradebookSheet.GradeColumn;
import taba.grader.gradebook.moodle.MoodleColumns;
import taba.grader.gradebook.moodle.MoodleNames;
import taba.grader.gradebook.moodle.MoodleWord;
import taba.grader.gradebook.moodle.SheetStatus;
import taba.grader.gradebook.roster.ExportSummary;
import taba.grader.gradebook.roster.RosterEntry;
import taba.grader.gradebook.sheet.CsvSheet;
import taba.grader.gradebook.sheet.NameNormalizer;
import taba.grader.gradebook.sheet.SheetReader;
import taba.grader.gradebook.sheet.SheetRow;
import taba.grader.model.Student;
import taba.grader.support.DecodedTextFile;

/** Moodle's offline grading worksheet, in any language. */
public record MoodleWorksheet(CsvSheet sheet, MoodleColumns layout, List<RosterEntry> entries)
    implements GradebookSheet {
  /** "No" in languages that {@link MoodleWord} lacks. */
  private static final Set<String> NO = Set.of("nie", "nei", "ei", "nem", "いいえ");

  /** Fewer than in other sheets, since every participant's dates are kept too. */
  private static final int MAX_PARTICIPANTS = 20_000;

  public static MoodleWorksheet of(CsvSheet sheet) {
    if (sheet.body().size() > MAX_PARTICIPANTS) {
      throw SheetReader.tooLarge(sheet.file(), MAX_PARTICIPANTS + " participants");
    }
    int identifier = identifier(sheet);
    List<SheetRow> rows = new ArrayList<>();
    for (SheetRow row : sheet.body()) {
      if (MoodleNames.participant(row.get(identifier)).isPresent()) {
        rows.add(row);
      } else if (row.filled() > 2) {
        throw sheet.errorAt(
            row,
            "\""
                + row.get(identifier)
                + "\" is not an identifier such as \"Participant 312\". Is this Moodle's grading"
                + " worksheet?");
      }
    }
    MoodleColumns layout = MoodleColumns.of(sheet, identifier, rows);
    List<Integer> logins = new ArrayList<>(sheet.columns("Username"));
    // Columns after the grade hold what students and teachers typed.
    sheet
        .column("Email address")
        .or(
            () ->
                sheet.emailColumn().filter(column -> layout.grade() < 0 || column < layout.grade()))
        .ifPresent(logins::add);
    List<Integer> numbers = sheet.columns("ID number");
    return new MoodleWorksheet(
        sheet,
        layout,
        rows.stream()
            .map(
                row ->
                    RosterEntry.of(
                        row,
                        MoodleNames.participant(row.get(identifier)).orElse(""),
                        logins,
                        numbers,
                        List.of(layout.name())))
            .toList());
  }

  /** Whether the sheet is a grading worksheet, by its first column. */
  static boolean fits(CsvSheet sheet) {
    int identifier = identifier(sheet);
    return sheet.column("Identifier").isPresent()
        || sheet.cells(identifier).anyMatch(MoodleNames::isIdentifier)
        || (sheet.cells(identifier).allMatch(cell -> MoodleNames.participant(cell).isPresent())
            && MoodleColumns.of(sheet, identifier, sheet.body()).grade() >= 0);
  }

  private static int identifier(CsvSheet sheet) {
    return sheet
        .column("Identifier")
        .or(
            () ->
                sheet.columns().filter(c -> sheet.cells(c).anyMatch(t -> !t.isEmpty())).findFirst())
        .orElse(0);
  }

  @Override
  public boolean hasIdsOf(Student.Lms lms) {
    return lms == Student.Lms.MOODLE;
  }

  @Override
  public boolean hasTitles() {
    return false;
  }

  @Override
  public String team(RosterEntry entry) {
    return entry.row().get(layout.team());
  }

  @Override
  public Optional<SheetStatus> status(RosterEntry entry) {
    return Optional.of(SheetStatus.of(entry.row(), layout));
  }

  @Override
  public List<GradeColumn> columns() {
    if (layout.grade() < 0) {
      return List.of();
    }
    String maximum =
        sheet.cells(layout.maximum()).filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    return List.of(new GradeColumn(layout.grade(), sheet.header().get(layout.grade()), maximum));
  }

  @Override
  public Optional<String> protection(RosterEntry entry, GradeColumn column) {
    int changeable = layout.changeable() < 0 ? column.index() + 2 : layout.changeable();
    String cell = entry.row().get(changeable);
    return MoodleWord.NO.is(cell) || NO.contains(NameNormalizer.folded(cell))
        ? Optional.of("locked")
        : Optional.empty();
  }

  @Override
  public void requirePoints(GradeColumn column) {
    if (sheet.column("Scale").isPresent()) {
      throw sheet.errorAt(
          sheet.header(),
          "The assignment is graded on a scale of words. In Moodle set its grade type to Point, and"
              + " download the worksheet again.");
    }
  }

  /** Leaves out the comments, which Moodle would replace with the sheet's plain text or blank. */
  @Override
  public DecodedTextFile forUpload(
      DecodedTextFile filledIn, GradeColumn column, ExportSummary summary) {
    summary.note(
        "In Moodle choose \"Upload grading worksheet\" and tick \"Allow updating records that have been"
            + " modified more recently in Moodle than in the spreadsheet\", or it may skip rows without"
            + " a word. That also replaces grades entered since you downloaded the sheet.");
    summary.note("Upload this file first, and any feedback zip after it.");
    if (layout.workflow() >= 0) {
      summary.note("Under marking workflow, the grades reach the gradebook once you release them.");
    }
    if (layout.name() < 0) {
      summary.note("Anonymous grades reach the gradebook once you reveal the identities.");
    }
    if (sheet.header().cells().stream().anyMatch(cell -> cell.contains("   "))) {
      summary.note(
          "Moodle may refuse the headings that it wrote in this language. If so, switch it to English,"
              + " download the worksheet again and export with that.");
    }
    if (entries.stream().map(e -> e.row().get(layout.status())).anyMatch(text -> !text.isEmpty())
        && statuses().allMatch(status -> status.state() == null)) {
      summary.note(
          "The statuses are in a language that taba does not know. Look for drafts and locks yourself.");
    }
    if (layout.feedback().isEmpty()) {
      return filledIn;
    }
    summary.note(
        "The comments column is left out, so that the comments in Moodle stay as they are.");
    return SheetReader.parse(filledIn, sheet.file()).without(layout.feedback());
  }
}
