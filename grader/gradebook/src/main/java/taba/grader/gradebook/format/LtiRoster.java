package taba.grader.gradebook.format;

import java.util.ArrayList;
import java.util.List;
import taba.grader.gradebook.roster.Roster;
import taba.grader.gradebook.roster.RosterEntry;
import taba.grader.gradebook.sheet.CsvSheet;
import taba.grader.gradebook.sheet.SheetRow;
import taba.grader.model.Student;

/** A roster with each student's LTI user id, which downloads do not contain. */
public record LtiRoster(CsvSheet sheet, int userId, List<RosterEntry> entries) implements Roster {

  public static LtiRoster of(CsvSheet sheet) {
    int userId =
        sheet.requireColumn(
            "userId", "The roster for lti has that, and any of id, username, email and name.");
    int id = sheet.column("id").orElse(-1);
    List<Integer> logins = sheet.columns("username", "email");
    List<RosterEntry> entries = new ArrayList<>();
    for (SheetRow row : sheet.body()) {
      if (row.get(userId).isEmpty()) {
        throw sheet.errorAt(row, "The userId is blank. Fill it in, or remove the row.");
      }
      // A numeric userId is the platform's own number, which a folder's name matches only by
      // chance.
      List<Integer> keys = new ArrayList<>(logins);
      if (!row.get(userId).matches("\\d+")) {
        keys.add(userId);
      }
      entries.add(RosterEntry.of(row, row.get(id), keys, List.of(), sheet.columns("name")));
    }
    return new LtiRoster(sheet, userId, entries);
  }

  @Override
  public boolean hasIdsOf(Student.Lms lms) {
    return lms != Student.Lms.NONE && sheet.column("id").isPresent();
  }
}
