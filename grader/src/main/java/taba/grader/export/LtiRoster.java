package taba.grader.export;

import java.util.ArrayList;
import java.util.List;
import taba.grader.model.Student;

/** A sheet that gives each student's LTI user id, which no download does. */
record LtiRoster(Sheet sheet, int userId, List<Person> people) implements Roster {

  static LtiRoster of(Sheet sheet) {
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
    List<Person> people = new ArrayList<>();
    for (Row row : sheet.body()) {
      if (row.get(userId).isEmpty()) {
        throw sheet.mistake(row, "The userId is blank. Fill it in, or remove the row.");
      }
      people.add(Person.of(row, row.get(id), logins, sheet.columns("name")));
    }
    return new LtiRoster(sheet, userId, people);
  }

  @Override
  public boolean hasIdsOf(Student.Lms lms) {
    return lms != Student.Lms.NONE && sheet.column("id").isPresent();
  }
}
