package taba.grader.gradebook.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import taba.grader.gradebook.roster.RosterEntry;
import taba.grader.gradebook.sheet.CsvSheet;
import taba.grader.gradebook.sheet.NameNormalizer;
import taba.grader.gradebook.sheet.SheetRow;
import taba.grader.model.Student;

/**
 * Moodle's offline grading worksheet. Its headings are in the instructor's language, so if they are
 * not English the columns are identified by their contents.
 */
public record MoodleWorksheet(CsvSheet sheet, int identifier, List<RosterEntry> entries)
    implements GradebookSheet {
  private static final Pattern PARTICIPANT = Pattern.compile("\\p{L}\\D*(\\d+)");
  private static final Predicate<String> EMAIL =
      Pattern.compile("[^@\\s]+@[^@\\s]+").asMatchPredicate();
  private static final Set<String> NO =
      Set.copyOf(
          NameNormalizer.words(
              "no nein non nee não nie nej nei ei ne nem nu нет ні όχι hayır 否 いいえ"));

  public static MoodleWorksheet of(CsvSheet sheet) {
    int identifier =
        sheet
            .column("Identifier")
            .or(
                () ->
                    sheet
                        .columns()
                        .filter(c -> sheet.cells(c).anyMatch(t -> !t.isEmpty()))
                        .findFirst())
            .orElse(0);
    List<Integer> logins = new ArrayList<>(sheet.columns("Username", "ID number"));
    sheet
        .columns()
        .filter(column -> 2 * sheet.cells(column).filter(EMAIL).count() > sheet.body().size())
        .limit(1)
        .forEach(logins::add);
    List<Integer> names =
        sheet.column("Identifier").isPresent() || hidesNames(sheet, identifier)
            ? sheet.columns("Full name")
            : List.of(identifier + 1);
    List<RosterEntry> entries = new ArrayList<>();
    for (SheetRow row : sheet.body()) {
      Matcher participant = PARTICIPANT.matcher(row.get(identifier));
      if (participant.matches()) {
        entries.add(RosterEntry.of(row, participant.group(1), logins, names));
      } else if (row.filled() > 2) {
        throw sheet.errorAt(
            row,
            "\""
                + row.get(identifier)
                + "\" is not an identifier such as \"Participant 312\". Is this Moodle's grading"
                + " worksheet?");
      }
    }
    return new MoodleWorksheet(sheet, identifier, entries);
  }

  /** Under blind marking the status follows the identifier, and the grade follows that. */
  private static boolean hidesNames(CsvSheet sheet, int identifier) {
    return isMaximum(sheet.body(), identifier + 3);
  }

  /** The maximum is the same number on every row, between the grade and a word. */
  private static boolean isMaximum(List<SheetRow> rows, int column) {
    return rows.stream().map(row -> row.get(column)).distinct().count() == 1
        && rows.stream()
            .allMatch(
                row ->
                    isNumber(row.get(column))
                        && (row.get(column - 1).isEmpty() || isNumber(row.get(column - 1)))
                        && !isNumber(row.get(column + 1)));
  }

  private static boolean isNumber(String cell) {
    return cell.matches("\\d[\\d.,\\h]*");
  }

  @Override
  public boolean hasIdsOf(Student.Lms lms) {
    return lms == Student.Lms.MOODLE;
  }

  /** A team's folder carries the group's number, which may also be some participant's. */
  @Override
  public boolean contradicts(RosterEntry entry, Student student) {
    if (student.name() == null || entry.name().isEmpty()) {
      return false;
    }
    String hidden = NameNormalizer.folded(entry.row().get(identifier).replaceAll("\\d+$", ""));
    boolean garbled = sheet.saved().guessed() && !entry.name().matches("[ -~&&[^?]]*");
    return !garbled
        && !Set.copyOf(List.of(hidden, NameNormalizer.folded(entry.name())))
            .contains(NameNormalizer.folded(student.name()))
        && Collections.disjoint(
            NameNormalizer.words(entry.name()), NameNormalizer.words(student.name()));
  }

  @Override
  public List<GradeColumn> columns() {
    List<SheetRow> rows = entries.stream().map(RosterEntry::row).toList();
    Optional<Integer> grade = sheet.column("Grade");
    if (grade.isPresent()) {
      return List.of(column(grade.get(), sheet.column("Maximum grade").orElse(-1)));
    }
    return sheet
        .columns()
        .filter(index -> index > identifier + 1 && isMaximum(rows, index))
        .map(index -> column(index - 1, index))
        .toList();
  }

  private GradeColumn column(int grade, int maximum) {
    String first = sheet.cells(maximum).filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    return new GradeColumn(grade, sheet.header().get(grade), first);
  }

  @Override
  public Optional<String> protection(RosterEntry entry, GradeColumn column) {
    // After the grade come its maximum and, with a marking workflow, that workflow's state.
    Stream<Integer> where =
        sheet
            .column("Grade can be changed")
            .map(Stream::of)
            .orElseGet(() -> Stream.of(column.index() + 2, column.index() + 3));
    return where.anyMatch(index -> NO.contains(NameNormalizer.folded(entry.row().get(index))))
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
}
