package taba.grader.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import taba.grader.model.ClassResults;
import taba.grader.model.Student;
import taba.grader.model.UsageException;
import taba.grader.results.Layout;

/** The HTML reports in a zip, named so that Moodle hands each to its student. */
final class MoodleFeedback {
  private static final LocalDateTime ANY_FIXED_TIME = LocalDateTime.of(2020, 1, 1, 0, 0);

  private MoodleFeedback() {}

  static Upload of(ClassResults results, Path folder, Summary summary) {
    summary.note("If students handed in as teams, add --roster: a team's number is no student's.");
    return zip(Addressed.byDownload(results, Student.Lms.MOODLE, summary), folder);
  }

  static Upload of(ClassResults results, Path folder, MoodleWorksheet roster, Summary summary) {
    return zip(
        Matching.of(results, roster, summary).stream()
            .map(match -> new Addressed(match.standing(), match.person().id()))
            .toList(),
        folder);
  }

  private static Upload zip(List<Addressed> students, Path folder) {
    return new Upload(students.size(), out -> write(students, new Layout(folder), out));
  }

  private static void write(List<Addressed> students, Layout results, OutputStream out)
      throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Addressed student : students) {
        Path report = results.page(student.standing().submission());
        if (!Files.isRegularFile(report)) {
          throw new UsageException("The report " + report + " is missing. Run taba grade again.");
        }
        ZipEntry entry = new ZipEntry(name(student));
        entry.setTimeLocal(ANY_FIXED_TIME);
        zip.putNextEntry(entry);
        Files.copy(report, zip);
      }
    }
  }

  /** Flat, which every version reads. An underscore in the name would shift the id. */
  private static String name(Addressed student) {
    String given = student.standing().student().name();
    String name =
        (given == null ? student.standing().submission() : given)
            .replaceAll("[^\\p{L}\\p{M}\\p{N}-]+", " ")
            .strip();
    return (name.isEmpty() ? "Participant" : name)
        + "_"
        + student.id()
        + "_assignsubmission_file_taba-report.html";
  }
}
