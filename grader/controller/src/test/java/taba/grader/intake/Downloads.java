package taba.grader.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import taba.grader.model.Student;

/** Makes the bulk download of each LMS. Intake gives each student back under {@code Student.id}. */
public final class Downloads {
  private final Map<String, byte[]> entries = new LinkedHashMap<>();
  private final StringBuilder metadata = new StringBuilder("---\n");
  private int serial = 90_000;

  private Downloads() {}

  /**
   * Writes the zip and returns its path.
   *
   * @param work each student's files by name. The students share one LMS and have an id and a name;
   *     the id is a number for Canvas, Moodle and Brightspace
   */
  public static Path write(Path zip, Map<Student, Map<String, byte[]>> work) {
    return Zips.write(zip, Zips.zip(entries(work)));
  }

  /** What the zip holds, by path. */
  public static Map<String, byte[]> entries(Map<Student, Map<String, byte[]>> work) {
    Downloads download = new Downloads();
    work.keySet().stream()
        .sorted(Comparator.comparing(Student::id))
        .forEach(student -> download.add(student, new TreeMap<>(work.get(student))));
    return download.entries;
  }

  private void add(Student student, Map<String, byte[]> files) {
    switch (student.lms()) {
      case NONE -> addAll(student.id() + "/", files);
      case CANVAS -> canvas(student, files);
      case MOODLE -> addAll(student.name() + "_" + student.id() + "_assignsubmission_file/", files);
      case BLACKBOARD -> blackboard(student, files);
      case BRIGHTSPACE -> {
        addAll(student.id() + "-88120 - " + student.name() + " - Mar 4, 2025 907 PM/", files);
        entries.put("index.html", "<html><body>Lab 1</body></html>".getBytes(UTF_8));
      }
      case GRADESCOPE -> gradescope(student, files);
    }
  }

  private void canvas(Student student, Map<String, byte[]> files) {
    String name = student.name().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}_]", "");
    String start = name + (student.late() ? "_LATE_" : "_") + student.id() + "_";
    files.forEach((file, bytes) -> entries.put(start + ++serial + "_" + file, bytes));
  }

  private void blackboard(Student student, Map<String, byte[]> files) {
    String stem = "Lab 1_" + student.id() + "_attempt_2025-03-04-21-07-55";
    StringBuilder receipt =
        new StringBuilder(
            """
            Name: %s (%s)
            Assignment: Lab 1
            Date Submitted: Tuesday, March 4, 2025 9:07:55 PM EST
            Current Grade: Needs Grading

            Submission Field:
            There is no student submission text data for this assignment.

            Comments:
            There are no student comments for this assignment.

            Files:
            """
                .formatted(student.name(), student.id()));
    for (String file : files.keySet()) {
      receipt.append("\tOriginal filename: %s\n\tFilename: %s_%s\n\n".formatted(file, stem, file));
    }
    entries.put(stem + ".txt", receipt.toString().getBytes(UTF_8));
    addAll(stem + "_", files);
  }

  private void gradescope(Student student, Map<String, byte[]> files) {
    String folder = "submission_" + ++serial;
    metadata.append(
        """
        %s:
          :submitters:
          - :name: '%s'
            :sid: '%s'
            :email: %s@example.edu
          :created_at: 2025-03-04 21:07:55.000000000 Z
          :score: 0.0
          :history: []
        """
            .formatted(folder, student.name().replace("'", "''"), student.id(), student.id()));
    addAll("assignment_733_export/" + folder + "/", files);
    entries.put(
        "assignment_733_export/submission_metadata.yml", metadata.toString().getBytes(UTF_8));
  }

  private void addAll(String prefix, Map<String, byte[]> files) {
    files.forEach((file, bytes) -> entries.put(prefix + file, bytes));
  }
}
