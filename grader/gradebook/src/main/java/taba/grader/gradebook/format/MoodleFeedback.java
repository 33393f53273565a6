package taba.grader.gradebook.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import taba.grader.gradebook.roster.ExportSummary;
import taba.grader.gradebook.roster.ExportSummary.SummaryTopic;
import taba.grader.gradebook.roster.RosterMatcher;
import taba.grader.gradebook.roster.RosterMatcher.RosterMatch;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Student;
import taba.grader.model.Student.Lms;
import taba.grader.model.UsageException;
import taba.grader.report.store.ResultsPaths;

/** Zips the HTML reports, named so that Moodle gives each to its student. */
public final class MoodleFeedback {
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2020, 1, 1, 0, 0);

  private MoodleFeedback() {}

  public static ExportFile of(BatchResults results, Path folder, ExportSummary summary) {
    return zip(LmsRecipient.byDownload(results, Student.Lms.MOODLE, summary), folder, summary);
  }

  public static ExportFile of(
      BatchResults results, Path folder, MoodleWorksheet roster, ExportSummary summary) {
    List<RosterMatch> matches = RosterMatcher.of(results, roster, summary);
    if (roster.layout().team() < 0) {
      return zip(
          matches.stream().map(m -> new LmsRecipient(m.scored(), m.entry().id())).toList(),
          folder,
          summary);
    }
    // In a team assignment Moodle reads the number as a group's, and gives the file to each member.
    Set<String> matched =
        matches.stream().map(m -> m.scored().submission()).collect(Collectors.toSet());
    List<LmsRecipient> teams = new ArrayList<>();
    for (SubmissionScore scored : results.submissions()) {
      if (matched.contains(scored.submission())) {
        String id = scored.student().id();
        boolean known = id != null && scored.student().lms() == Lms.MOODLE && !scored.tied();
        teams.add(new LmsRecipient(scored, known ? String.valueOf(id) : ""));
      }
    }
    summary.note(
        "Each report carries its group's number, as Moodle 4.5 expects. Old releases read that as a"
            + " student's: check the names on Moodle's confirmation page.");
    return zip(LmsRecipient.usable(teams, summary), folder, summary);
  }

  private static ExportFile zip(List<LmsRecipient> students, Path folder, ExportSummary summary) {
    summary.note(
        "Upload the grading worksheet first and this zip after it. In the other order, Moodle skips"
            + " the grades unless you allow it to update newer records.");
    if (summary.has(SummaryTopic.NO_ID)) {
      summary.note(
          "Attach the other reports by hand. A zip cannot reach Moodle's default group, which has no number.");
    }
    return new ExportFile(
        LmsRecipient.submissions(students), out -> write(students, new ResultsPaths(folder), out));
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
