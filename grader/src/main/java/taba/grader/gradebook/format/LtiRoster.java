package taba.grader.gradebook.format;

import java.util.ArrayList;
import java.util.List;
import taba.grader.gradebook.roster.Roster;
import taba.grader.gradebook.roster.RosterEntry;
import taba.grader.gradebook.sheet.CsvSheet;
import taba.grader.gradebook.sheet.SheetRow;
import taba.grader.model.Student;

/** A sheet that gives each student's LTI user id, which no download does. */
public record LtiRoster(CsvSheet sheet, int userId, List<RosterEntry> people) implements Roster {

  public static LtiRoster of(CsvSheet sheet) {
    int userId =
        sheet
            .column("userId")
            .orElseThrow(
                () ->
                    sheet.mistake(
                        sheet.header(),
                        "There is no userId column. The roster for lti has that, and any of id,"
                            + " username, email and name."));
    int id = sheet.column("id").orElse(-1);
    List<Integer> logins = sheet.columns("userId", "username", "email");
    List<RosterEntry> people = new ArrayList<>();
    for (SheetRow row : sheet.body()) {
      if (row.get(userId).isEmpty()) {
        throw sheet.mistake(row, "The userId is blank. Fill it in, or remove the row.");
      }
      people.add(RosterEntry.of(row, row.get(id), logins, sheet.columns("name")));
    }
    return new LtiRoster(sheet, userId, people);
  }

  @Override
  public boolean hasIdsOf(Student.Lms lms) {
    return lms != Student.Lms.NONE && sheet.column("id").isPresent();
  }
}
