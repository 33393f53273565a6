package taba.grader.gradebook.roster;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import taba.grader.gradebook.moodle.SheetStatus;
import taba.grader.gradebook.sheet.CsvSheet;
import taba.grader.model.Student;

/** The list of students in a sheet. */
public interface Roster {
  CsvSheet sheet();

  List<RosterEntry> entries();

  /** Whether a download from this system calls students by their {@link RosterEntry#id}. */
  boolean hasIdsOf(Student.Lms lms);

  /** The student's team, if the work was handed in by teams; otherwise empty. */
  default String team(RosterEntry entry) {
    return "";
  }

  /** What the roster says about the student's submission. */
  default Optional<SheetStatus> status(RosterEntry entry) {
    return Optional.empty();
  }

  default Stream<SheetStatus> statuses() {
    return entries().stream().flatMap(entry -> status(entry).stream());
  }
}
