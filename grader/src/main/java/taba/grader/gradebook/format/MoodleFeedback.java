package taba.grader.gradebook.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import taba.grader.gradebook.roster.ExportSummary;
import taba.grader.gradebook.roster.RosterMatcher;
import taba.grader.model.BatchResults;
import taba.grader.model.Student;
import taba.grader.model.UsageException;
import taba.grader.report.store.ResultsPaths;

/** Zips the HTML reports, named so that Moodle gives each to its student. */
public final class MoodleFeedback {
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2020, 1, 1, 0, 0);

  private MoodleFeedback() {}

  public static ExportFile of(BatchResults results, Path folder, ExportSummary summary) {
    summary.note(
        "If students handed in as teams, add --roster, or a team's number may be taken for a student's.");
    return zip(LmsRecipient.byDownload(results, Student.Lms.MOODLE, summary), folder);
  }

  public static ExportFile of(
      BatchResults results, Path folder, MoodleWorksheet roster, ExportSummary summary) {
    return zip(
        RosterMatcher.of(results, roster, summary).stream()
            .map(match -> new LmsRecipient(match.scored(), match.entry().id()))
            .toList(),
        folder);
  }

  private static ExportFile zip(List<LmsRecipient> students, Path folder) {
    return new ExportFile(students.size(), out -> write(students, new ResultsPaths(folder), out));
  }

  private static void write(List<LmsRecipient> students, ResultsPaths results, OutputStream out)
      throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (LmsRecipient student : students) {
        Path report = results.page(student.scored().submission());
        if (!Files.isRegularFile(report)) {
          throw new UsageException("The report " + report + " is missing. Run taba grade again.");
        }
        ZipEntry entry = new ZipEntry(name(student));
        entry.setTimeLocal(FIXED_TIME);
        zip.putNextEntry(entry);
        Files.copy(report, zip);
      }
    }
  }

  /** The flat name, which every Moodle version reads. An underscore would shift the id. */
  private static String name(LmsRecipient student) {
    String given = student.scored().student().name();
    String name =
        (given == null ? student.scored().submission() : given)
            .replaceAll("[^\\p{L}\\p{M}\\p{N}-]+", " ")
            .strip();
    return (name.isEmpty() ? "Participant" : name)
        + "_"
        + student.id()
        + "_assignsubmission_file_taba-report.html";
  }
}
