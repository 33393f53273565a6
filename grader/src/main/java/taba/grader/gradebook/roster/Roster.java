package taba.grader.gradebook.roster;

import java.util.List;
import taba.grader.gradebook.sheet.CsvSheet;
import taba.grader.model.Student;

/** The list of students in a sheet. */
public interface Roster {
  CsvSheet sheet();

  List<RosterEntry> entries();

  /** Whether a download from this system calls students by their {@link RosterEntry#id}. */
  boolean hasIdsOf(Student.Lms lms);

  /** Whether a student with this entry's id is evidently someone else, such as a team. */
  default boolean contradicts(RosterEntry entry, Student student) {
    return false;
  }
}
