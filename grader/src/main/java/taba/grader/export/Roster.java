package taba.grader.export;

import java.util.List;
import taba.grader.model.Student;

/** The students in a sheet. */
interface Roster {
  Sheet sheet();

  List<Person> people();

  /** Whether a download from this system calls students by their {@link Person#id}. */
  boolean hasIdsOf(Student.Lms lms);

  /** Whether a student who has this person's id is plainly someone else all the same. */
  default boolean contradicts(Person person, Student student) {
    return false;
  }
}
