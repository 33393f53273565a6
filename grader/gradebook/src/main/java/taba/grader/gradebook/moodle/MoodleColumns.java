package taba.grader.gradebook.moodle;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import taba.grader.gradebook.sheet.CsvSheet;
import taba.grader.gradebook.sheet.NameNormalizer;
import taba.grader.gradebook.sheet.SheetRow;

/**
 * The positions of a grading worksheet's columns, each -1 if it is absent. English headings are
 * read; in other languages the columns are known by their order and contents.
 */
public record MoodleColumns(
    int name,
    int status,
    int due,
    int team,
    int grade,
    int maximum,
    int workflow,
    int changeable,
    int submitted,
    List<Integer> feedback) {
  private static final Set<String> GROUP =
      Set.copyOf(
          NameNormalizer.words(
              "group gruppe groupe grupo gruppo groep grup grupp grupė taldea группа група ομάδα グループ 小组 모둠"));

  /** Finds the columns, given the identifier's and the rows of participants. */
  public static MoodleColumns of(CsvSheet sheet, int identifier, List<SheetRow> rows) {
    if (sheet.column("Identifier").isPresent() && sheet.column("Grade").isPresent()) {
      return new MoodleColumns(
          named(sheet, "Full name"),
          named(sheet, "Status"),
          named(sheet, "Due date"),
          named(sheet, "Group"),
          named(sheet, "Grade"),
          named(sheet, "Maximum grade"),
          named(sheet, "Marking workflow state"),
          named(sheet, "Grade can be changed"),
          named(sheet, "Last modified (submission)"),
          // Moodle ignores the comments if they are the first column.
          sheet.columns("Feedback comments").stream().filter(column -> column > 0).toList());
    }
    int width = sheet.header().cells().size();
    int maximum = first(identifier + 2, width, column -> isMaximum(rows, column));
    if (maximum < 0) {
      return new MoodleColumns(identifier + 1, -1, -1, -1, -1, -1, -1, -1, -1, List.of());
    }
    int grade = maximum - 1;
    int status = first(identifier + 1, grade, column -> all(rows, column, MoodleColumns::isStatus));
    int submitted = first(maximum + 2, width, column -> holdsDates(rows, column));
    int graded =
        submitted < 0 ? -1 : first(submitted + 1, width, column -> holdsDates(rows, column));
    int changeable =
        submitted > 0
            ? submitted - 1
            : first(
                maximum + 1,
                width,
                c -> all(rows, c, t -> MoodleWord.YES.is(t) || MoodleWord.NO.is(t)));
    int workflow = changeable == maximum + 2 ? maximum + 1 : -1;
    // Between the status and the grade: three dates if some are overridden, the group, the marker.
    boolean overrides =
        status > 0 && grade - status > 3 && all(rows, status + 2, t -> t.isEmpty() || isDate(t));
    int next = status < 0 ? grade : status + (overrides ? 4 : 1);
    boolean team =
        next < grade
            && (workflow < 0
                || next + 1 < grade
                || GROUP.contains(NameNormalizer.folded(sheet.header().get(next))));
    boolean anonymous = status == identifier + 1 || grade <= identifier + 2;
    return new MoodleColumns(
        anonymous ? -1 : identifier + 1,
        status,
        overrides ? status + 2 : -1,
        team ? next : -1,
        grade,
        maximum,
        workflow,
        changeable,
        submitted,
        graded < 0 ? List.of() : IntStream.range(graded + 1, width).boxed().toList());
  }

  private static int named(CsvSheet sheet, String heading) {
    return sheet.column(heading).orElse(-1);
  }

  private static int first(int from, int to, Predicate<Integer> test) {
    return IntStream.range(from, to).boxed().filter(test).findFirst().orElse(-1);
  }

  private static boolean all(List<SheetRow> rows, int column, Predicate<String> test) {
    return rows.stream().allMatch(row -> test.test(row.get(column)));
  }

  private static boolean isStatus(String cell) {
    return cell.endsWith(" -") || SheetStatus.state(cell).isPresent();
  }

  private static boolean isDate(String cell) {
    return cell.equals("-") || SheetStatus.mentionsDate(cell);
  }

  /** Half is enough, so that a damaged cell does not make the next column pass for this one. */
  private static boolean holdsDates(List<SheetRow> rows, int column) {
    return 2 * rows.stream().filter(row -> isDate(row.get(column))).count() >= rows.size();
  }

  /** The maximum is the same number on every row, between the grade and a word. */
  private static boolean isMaximum(List<SheetRow> rows, int column) {
    return rows.stream().map(row -> row.get(column)).distinct().count() == 1
        && all(rows, column, MoodleColumns::isNumber)
        && all(rows, column - 1, cell -> cell.isEmpty() || isNumber(cell))
        && all(rows, column + 1, cell -> !isNumber(cell));
  }

  private static boolean isNumber(String cell) {
    return cell.matches("\\d[\\d.,\\h]*");
  }
}
