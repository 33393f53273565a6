package taba.grader.gradebook.roster;

import java.util.List;
import taba.grader.gradebook.sheet.CsvSheet;
import taba.grader.model.Student;

/** The students in a sheet. */
public interface Roster {
  CsvSheet sheet();

  List<RosterEntry> people();

  /** Whether a download from this system calls students by their {@link RosterEntry#id}. */
  boolean hasIdsOf(Student.Lms lms);

  /** Whether a student who has this person's id is plainly someone else all the same. */
  default boolean contradicts(RosterEntry person, Student student) {
    return false;
  }
}
