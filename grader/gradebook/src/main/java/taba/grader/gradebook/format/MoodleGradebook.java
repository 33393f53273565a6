package taba.grader.gradebook.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import taba.grader.gradebook.format.GradebookSheet.GradeColumn;
import taba.grader.gradebook.roster.ExportMessages;
import taba.grader.gradebook.roster.ExportSummary;
import taba.grader.gradebook.roster.RosterEntry;
import taba.grader.gradebook.sheet.CsvSheet;
import taba.grader.model.Student;
import taba.grader.support.DecodedTextFile;

/** The export of Moodle's gradebook, which has addresses but none of a download's numbers. */
public record MoodleGradebook(CsvSheet sheet, List<RosterEntry> entries) implements GradebookSheet {
  private static final Pattern ITEM = Pattern.compile("(?s)([^:]+:)?(.+)\\(([^()]+)\\)");

  public static MoodleGradebook of(CsvSheet sheet) {
    List<Integer> logins = new ArrayList<>(sheet.columns("Username"));
    sheet.emailColumn().ifPresent(logins::add);
    List<Integer> numbers = sheet.columns("ID number");
    List<Integer> names =
        sheet.column("Last name").isPresent()
            ? sheet.columns("Last name", "First name")
            : List.of(1, 0);
    return new MoodleGradebook(
        sheet,
        sheet.body().stream()
            .map(row -> RosterEntry.of(row, "", logins, numbers, names))
            .filter(RosterEntry::hasKey)
            .toList());
  }

  /** Whether the sheet has students' addresses or logins, and a grade item. */
  static boolean fits(CsvSheet sheet) {
    MoodleGradebook gradebook = of(sheet);
    return !gradebook.entries.isEmpty() && !gradebook.columns().isEmpty();
  }

  @Override
  public boolean hasIdsOf(Student.Lms lms) {
    return false;
  }

  @Override
  public List<GradeColumn> columns() {
    List<GradeColumn> columns = new ArrayList<>();
    for (int index : sheet.columns().toList()) {
      Matcher item = ITEM.matcher(sheet.header().get(index));
      if (item.matches()
          && !item.group(3).matches("Percentage|Letter|Feedback|\\d+")
          && (item.group(1) != null || !item.group(2).endsWith(" total "))
          && sheet.cells(index).allMatch(cell -> cell.matches("[-\\d.,\\h]*"))) {
        columns.add(new GradeColumn(index, item.group(2).strip(), ""));
      }
    }
    return columns;
  }

  @Override
  public DecodedTextFile forUpload(
      DecodedTextFile filledIn, GradeColumn column, ExportSummary summary) {
    summary.note(
        "In Moodle choose Grades > Import > CSV file, map the email address to \"Email address\" and"
            + " this column to its grade item, and ignore the others.");
    summary.note(ExportMessages.MOODLE_LOCKS);
    return filledIn;
  }
}
