package taba.grader.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import taba.grader.gradebook.format.ExportFormat;
import taba.grader.gradebook.format.ExportOptions;
import taba.grader.gradebook.format.ExportOptions.Scaling;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.BatchResults.Fault;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Student;
import taba.grader.model.Student.Lms;
import taba.grader.model.Verdict;

/** Exports made-up results of "Lab 3", which is out of 20, within one folder. */
final class Exports {
  private static final BigDecimal MAXIMUM = BigDecimal.valueOf(20);

  final Path folder;
  final List<SubmissionScore> standings = new ArrayList<>();
  final List<Fault> faults = new ArrayList<>();
  String title = "Lab 3";
  String column;
  Scaling scaling = Scaling.ASK;
  String summary;

  Exports(Path folder) {
    this.folder = folder;
  }

  Exports add(String submission, Student student, String score) {
    BigDecimal points = new BigDecimal(score);
    Verdict verdict = points.compareTo(MAXIMUM) == 0 ? Verdict.ACCEPTED : Verdict.REJECTED;
    List<ExerciseScore> marks =
        List.of(new ExerciseScore("reverse", verdict, points, MAXIMUM, null, null));
    standings.add(new SubmissionScore(submission, student, points, MAXIMUM, List.of(), marks));
    return this;
  }

  Exports add(Lms lms, String id, String name, String score) {
    return add("s" + (standings.size() + 1), new Student(lms, id, name, false), score);
  }

  /** The first two students of {@link Sheets}, with 20 and 12.5, as this system downloads them. */
  Exports twoFrom(ExportFormat system) {
    Lms lms = Lms.valueOf(system.name());
    return switch (lms) {
      case CANVAS -> add(lms, "4821", "onestudent", "20").add(lms, "4822", "twöstudent", "12.5");
      case MOODLE -> add(lms, "311", "Student One", "20").add(lms, "312", "Student Twö", "12.5");
      case BLACKBOARD -> add(lms, "student-01", null, "20").add(lms, "Student-02", null, "12.5");
      // Brightspace's own numbers, which by chance are other students' numbers on the roster.
      default -> add(lms, "1003", "Student One", "20").add(lms, "1001", "Student Twö", "12.5");
    };
  }

  Path out() {
    return folder.resolve("upload");
  }

  String text(ExportFormat format, String roster) throws IOException {
    return new String(bytes(format, roster == null ? null : roster.getBytes(UTF_8)), UTF_8);
  }

  byte[] bytes(ExportFormat format, byte[] roster) throws IOException {
    run(format, roster == null ? null : Files.write(folder.resolve("roster"), roster), out());
    return Files.readAllBytes(out());
  }

  void run(ExportFormat format, Path roster, Path out) {
    List<String> lines =
        GradeExporter.export(
            new BatchResults(title, 1, standings, faults, List.of()),
            new ExportOptions(format, folder, roster, column, scaling, out),
            Instant.parse("2025-03-05T10:00:00Z"));
    summary = String.join("\n", lines) + "\n";
  }

  /** The entries under the summary's heading that begins so. */
  List<String> listed(String heading) {
    return summary
        .lines()
        .dropWhile(line -> !line.startsWith(heading))
        .skip(1)
        .takeWhile(line -> line.startsWith("  "))
        .map(String::strip)
        .toList();
  }
}
