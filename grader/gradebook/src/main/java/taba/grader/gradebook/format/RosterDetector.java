package taba.grader.gradebook.format;

import java.util.ArrayList;
import java.util.List;
import taba.grader.gradebook.roster.Roster;
import taba.grader.gradebook.roster.RosterEntry;
import taba.grader.gradebook.sheet.CsvSheet;
import taba.grader.model.Student;

/** Tells from a sheet's columns which system's roster it is. */
public final class RosterDetector {
  /** A list of students that a person made, or an export that has no ids of a download. */
  private record PlainRoster(CsvSheet sheet, List<RosterEntry> entries) implements Roster {
    @Override
    public boolean hasIdsOf(Student.Lms lms) {
      return false;
    }
  }

  private RosterDetector() {}

  /** The gradebook's export if it is evidently that, and otherwise the grading worksheet. */
  public static GradebookSheet moodle(CsvSheet sheet) {
    return !MoodleWorksheet.fits(sheet) && MoodleGradebook.fits(sheet)
        ? MoodleGradebook.of(sheet)
        : MoodleWorksheet.of(sheet);
  }

  public static boolean isWorksheet(CsvSheet sheet) {
    return MoodleWorksheet.fits(sheet);
  }

  public static Roster any(CsvSheet sheet) {
    if (MoodleWorksheet.fits(sheet)) {
      return MoodleWorksheet.of(sheet);
    } else if (sheet.columns("ID", "Section").size() == 2
        && sheet.column("Student", "LastName").isPresent()) {
      return CanvasGradebook.of(sheet);
    } else if (sheet.column("OrgDefinedId", "End-of-Line Indicator").isPresent()) {
      return BrightspaceGradebook.of(sheet);
    } else if (sheet.columns().anyMatch(c -> sheet.header().get(c).matches("(?s).*\\|\\s*\\d+"))) {
      return BlackboardGradebook.of(sheet);
    } else if (MoodleGradebook.fits(sheet)) {
      return MoodleGradebook.of(sheet);
    }
    List<Integer> logins = new ArrayList<>(sheet.columns("Username", "Login"));
    sheet.emailColumn().ifPresent(logins::add);
    List<Integer> numbers = sheet.columns("ID number", "Student ID", "Student number", "SID");
    List<Integer> names = sheet.columns("Name", "Full name", "Last name", "First name");
    if (logins.isEmpty() && numbers.isEmpty()) {
      throw sheet.errorAt(
          sheet.header(),
          "There is no column of usernames, student numbers or email addresses. Give the sheet as the LMS exports it.");
    }
    return new PlainRoster(
        sheet,
        sheet.body().stream()
            .map(row -> RosterEntry.of(row, "", logins, numbers, names))
            .filter(RosterEntry::hasKey)
            .toList());
  }
}
