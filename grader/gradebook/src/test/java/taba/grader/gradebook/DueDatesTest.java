package taba.grader.gradebook;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.assignment.AssignmentFile;
import taba.grader.batch.BatchGrader;
import taba.grader.batch.FakeWorkerClients;
import taba.grader.batch.ProgressListener;
import taba.grader.gradebook.format.ExportFormat;
import taba.grader.gradebook.format.ExportOptions;
import taba.grader.gradebook.format.ExportOptions.Scaling;
import taba.grader.gradebook.roster.ExportMessages;
import taba.grader.intake.FetchedSubmission;
import taba.grader.model.Assignment.Feedback;
import taba.grader.model.BatchResults;
import taba.grader.model.Student;
import taba.grader.report.store.Examples;
import taba.grader.report.store.ResultsPaths;

/** The table in docs/policy.md. Every submission earns 12.5, and a day late costs 1.25. */
@Tag("slow")
class DueDatesTest {
  private static final String RULE = "due: 2026-03-04 12:00 UTC\nlate: {perDay: 10%}";
  private static final Instant DUE = Instant.parse("2026-03-04T12:00:00Z");
  private static final Instant TWO_DAYS_LATE = Instant.parse("2026-03-06T10:00:00Z");

  @TempDir Path dir;
  private String yaml = RULE;
  private String adjustments;
  private BatchResults results;

  @ParameterizedTest
  @CsvSource({
    "2026-03-04 23:59 America/New_York,    0,        2026-03-04-23-59-59, , 12.5",
    "2026-03-04 23:59 America/New_York,    0,        2026-03-05-00-00-00, , 11.25",
    "2026-03-04 23:59:00 America/New_York, 0,        2026-03-04-23-59-30, , 11.25",
    // The clocks go back that night, so the day has 25 hours.
    "2026-10-31 20:00 America/New_York,    1 day,    2026-11-01-19-30-00, , 12.5",
    "2026-10-31 20:00 America/New_York,    24 hours, 2026-11-01-19-30-00, , 11.25",
    "2026-10-31 20:00 America/New_York,    1.5 days, 2026-11-02-08-00-30, , 12.5",
    "2026-03-07 20:00 America/New_York,    1 day,    2026-03-08-20-30-00, , 10",
    "2026-03-04 23:59 UTC-12,              0,        2026-03-05-06-30-00, EST, 12.5",
    "2026-03-04 23:59 UTC-12,              0,        2026-03-05-06-30-00, o'clock CST, 11.25",
    "2026-03-05 07:00 +08:00,              0,        2026-03-05-06-30-00, CST, 12.5"
  })
  void aDownloadsTimeIsHeldAgainstTheFilesDate(
      String due, String grace, String stamp, String zone, String score) throws IOException {
    yaml = "due: %s\nlate: {perDay: 10%%, grace: %s}".formatted(due, grace);
    String stem = "Lab_student-01_attempt_" + stamp;
    handIn(stem + "_A.java");
    if (zone != null) {
      Files.writeString(
          dir.resolve("inbox/" + stem + ".txt"),
          "Name: Student 01 (student-01)\nAssignment: Lab\nDate: March 5, 2026 6:30:00 AM " + zone);
    }
    results = grader().grade(dir.resolve("inbox"), null, out(), 1).results();
    assertThat(scores()).containsExactly(score);
  }

  @Test
  void aDateThatTheLmsRemovedMeansNeverLateAndOneThatItLacksLeavesTheFiles() throws IOException {
    sync(
        fetched("a", null, true, false),
        fetched("b", null, false, true),
        fetched("c", DUE, false, false));
    assertThat(scores()).containsExactly("12.5", "10", "10");
    assertThat(said()).as("neither an unknown date nor a double deduction").isEmpty();
  }

  @Test
  void whereTheLmsDeductsTheAdjustmentsDoNotHoldAndNobodyIsToldThatTheyDo() throws IOException {
    adjustments = "student,score,due,reason\na,,2026-03-08 12:00,Illness\nb,9,,Oral\nc,8,,Oral";
    sync(
        fetched("a", DUE, false, true),
        fetched("b", DUE, false, true),
        fetched("c", TWO_DAYS_LATE, false, true));

    assertThat(scores()).containsExactly("12.5", "9", "8");
    assertThat(said().lines())
        .satisfiesExactly(
            a -> assertThat(a).startsWith("a: Canvas").contains("ignores the date on line 2"),
            b -> assertThat(b).startsWith("b: Canvas").contains("line 3", "does not hold"));
    assertThat(results.submissions().stream().map(ExportMessages::comment))
        .satisfiesExactly(
            a -> assertThat(a).doesNotContain("Due date", "Illness"),
            b -> assertThat(b).endsWith("Oral (before Canvas's deduction for lateness)"),
            c -> assertThat(c).endsWith("Oral"));
    assertThat(new ResultsPaths(out()).page("a")).content().contains("Due 2026-03-04 12:00");
  }

  @Test
  void anOwnDateBeforeTheClasssAppliesWithAWarning() throws IOException {
    yaml = "late: {perDay: 10%}";
    adjustments = "student,due\na,5 Mar 2026 12:00 UTC";
    Instant later = TWO_DAYS_LATE.plusSeconds(3600);
    sync(
        fetched("a", later, false, false),
        fetched("b", later, false, false),
        fetched("c", DUE, false, false));

    assertThat(scores()).containsExactly("11.25", "12.5", "10");
    assertThat(said().lines())
        .allMatch(line -> line.contains("is earlier than the class's"))
        .extracting(line -> line.charAt(0))
        .containsExactly('a', 'c');
  }

  /** Each cell is a student's due date in the worksheet, as a day in March. */
  @ParameterizedTest
  @CsvSource({
    "4 4 7, 10 10 12.5,       will deduct as well",
    "2 2 7, 10 10 12.5,       'disagree: 2026-03-04 12:00 in the assignment file, and 2026-03-02'",
    "5 5 3, 11.25 11.25 8.75, is earlier than the class's",
    "- - 7, 10 10 12.5,       will deduct as well",
    "4 4 -, 10 10 12.5,       will deduct as well"
  })
  void theWorksheetGivesOwnDatesButDoesNotMoveTheClasssForward(
      String days, String scores, String message) throws IOException {
    gradeWithWorksheet(
        Stream.of(days.split(" ", -1))
            .map(
                day ->
                    (day.matches("[-7]") && !days.startsWith(day) ? "" : " - 1 day late")
                        + (day.equals("-") ? "," : "," + day + " March 2026 12:00 PM")
                        + ",2026-03-06 10:00")
            .toList());
    assertThat(String.join(" ", scores())).isEqualTo(scores);
    assertThat(said()).contains(message);
  }

  @Test
  void aDateThatCannotBeReadIsNamedWithItsLineAndIsNotOnTime() throws IOException {
    gradeWithWorksheet(List.of(",,3/14/26 7:40", ",,07/03/2026 07:40", ",soon,2026-03-06 10:00"));

    assertThat(scores()).containsExactly("0", "12.5", "12.5");
    assertThat(results.submissions())
        .extracting(s -> s.policy().late())
        .containsExactly(true, null, null);
    assertThat(said())
        .contains(
            "Line 3 of the worksheet has \"07/03/2026 07:40\"",
            "Line 4 of the worksheet has \"soon\"")
        .doesNotContain("--roster", "will deduct as well");
  }

  @Test
  void anExportNamesUnreadDatesEvenIfItCanReadNone() throws IOException {
    Path sheet = worksheet(List.of(",,07/03/2026 07:40"));
    results = grader().grade(dir.resolve("inbox"), null, out(), 1).results();
    ExportOptions options =
        new ExportOptions(
            ExportFormat.MOODLE,
            /* results= */ out(),
            sheet,
            null,
            Scaling.NONE,
            /* out= */ dir.resolve("up.csv"));
    assertThat(GradeExporter.export(results, options, Instant.EPOCH))
        .anyMatch(line -> line.contains("Line 2 of the worksheet"));
  }

  @Test
  void aPolicyStoredWithoutTheNewerFieldsStillApplies() throws IOException {
    adjustments = "student,due\nStudent 1,2026-03-05 12:00";
    Path sheet = gradeWithWorksheet(List.of(",4 March 2026 12:00,2026-03-06 10:00"));
    Path stored = new ResultsPaths(out()).policy();
    String now = Files.readString(stored);
    assertThat(now).contains("graceDays", "classDue");
    Files.writeString(stored, now.replaceAll("\"(graceDays|classDue)\" ?:[^,]*,", ""));
    Files.writeString(sheet, Files.readString(sheet).replace("03-06 10", "03-07 10"));

    Path upload = dir.resolve("up.csv");
    GradeExporter.export(
        results,
        new ExportOptions(
            ExportFormat.MOODLE,
            /* results= */ out(),
            sheet,
            null,
            Scaling.NONE,
            /* out= */ upload),
        Instant.EPOCH);

    assertThat(upload).content().contains("07 10:00,10,50");
  }

  private Path gradeWithWorksheet(List<String> rows) throws IOException {
    Path sheet = worksheet(rows);
    results = grader().grade(dir.resolve("inbox"), sheet, out(), 1).results();
    return sheet;
  }

  /** Each row is the end of a status, a due date and a time of handing in. */
  private Path worksheet(List<String> rows) throws IOException {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Identifier,Full name,Status,Due date,Last modified (submission),Grade,Maximum grade");
    for (String row : rows) {
      int id = lines.size();
      handIn("Student %d_%1$d_assignsubmission_file/A.java".formatted(id));
      lines.add("Participant %d,Student %1$d,Submitted for grading%s,,50".formatted(id, row));
    }
    return Files.write(dir.resolve("worksheet.csv"), lines);
  }

  private FetchedSubmission fetched(String name, Instant due, boolean removed, boolean latePolicy)
      throws IOException {
    Student student = new Student(Student.Lms.CANVAS, "id-" + name, name, false);
    return new FetchedSubmission(
        handIn(name + "/A.java").getParent(), student, TWO_DAYS_LATE, due, removed, latePolicy);
  }

  private void sync(FetchedSubmission... fetched) throws IOException {
    results = grader().grade(List.of(fetched), out(), 1).results();
  }

  private Path handIn(String name) throws IOException {
    Path file = dir.resolve("inbox").resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, "class A {}");
  }

  private CourseGrader grader() throws IOException {
    return new CourseGrader(
        new BatchGrader(
            Examples.assignment(Feedback.FULL), new FakeWorkerClients(), new ProgressListener() {}),
        AssignmentFile.readPolicy(Files.writeString(dir.resolve("lab.yaml"), yaml)),
        adjustments == null ? null : Files.writeString(dir.resolve("changes.csv"), adjustments));
  }

  private Path out() {
    return dir.resolve("results");
  }

  private List<String> scores() {
    return results.submissions().stream().map(s -> s.score().toPlainString()).toList();
  }

  /** The notes and the warnings, one a line. */
  private String said() {
    return Stream.concat(
            results.notes().stream(),
            results.submissions().stream()
                .filter(s -> s.policy() != null)
                .flatMap(s -> s.policy().warnings().stream().map(w -> s.submission() + ": " + w)))
        .collect(joining("\n"));
  }
}
