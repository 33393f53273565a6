package taba.grader.report.store;

import java.io.IOException;
import taba.grader.model.Student;

/** The {@code student} object of reports and scores. */
final class StudentJson {
  private StudentJson() {}

  static void write(JsonOut out, Student student) throws IOException {
    out.text("lms", student.lms().id());
    out.text("id", student.id());
    out.text("name", student.name());
    out.flag("late", student.late());
  }

  static Student read(JsonIn in) {
    return new Student(
        in.constant("lms", Student.Lms.values(), Student.Lms::id),
        in.textOrNull("id"),
        in.textOrNull("name"),
        in.flag("late"));
  }
}
