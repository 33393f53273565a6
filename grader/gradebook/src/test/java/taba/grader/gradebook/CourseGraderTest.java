package taba.grader.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.assignment.AssignmentFile;
import taba.grader.batch.BatchGrader;
import taba.grader.batch.BatchOutcome;
import taba.grader.batch.FakeWorkerClients;
import taba.grader.batch.ProgressListener;
import taba.grader.gradebook.format.ExportFormat;
import taba.grader.gradebook.format.ExportOptions;
import taba.grader.gradebook.format.ExportOptions.Scaling;
import taba.grader.intake.FetchedSubmission;
import taba.grader.model.Assignment;
import taba.grader.model.Assignment.Feedback;
import taba.grader.model.BatchResults;
import taba.grader.model.CoursePolicy;
import taba.grader.model.Student;
import taba.grader.model.UsageException;
import taba.grader.report.score.ScoreDifference;
import taba.grader.report.store.Examples;
import taba.grader.report.store.ResultsPaths;
import taba.grader.report.store.ResultsReader;
import taba.grader.report.store.Schema;
import taba.grader.report.store.Snapshot;

/** Every submission earns 12.5 of 50: 10 for reverse and 2.5 for index-from-right. */
class CourseGraderTest {
  private static final String LATE =
      "due: 2026-03-28 12:00 Europe/Oslo\nlate: {perDay: 10%, grace: 15 minutes, max: 30%}";

  @TempDir Path dir;
  private Path inbox;
  private Path out;
  private CoursePolicy policy = CoursePolicy.NONE;
  private FakeWorkerClients workers;

  @BeforeEach
  void handIn() throws IOException {
    inbox = Files.createDirectory(dir.resolve("inbox"));
    out = dir.resolve("results");
    for (String name : List.of("a", "b")) {
      Files.writeString(Files.createDirectory(inbox.resolve(name)).resolve("A.java"), "class A {}");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-28T11:00:59Z, 12.5, false",
    "2026-03-28T11:01:00Z, 12.5, true",
    "2026-03-28T11:15:59Z, 12.5, true",
    "2026-03-28T11:16:00Z, 11.25, true",
    // Summer time begins that night, so the first day has 23 hours.
    "2026-03-29T10:00:59Z, 11.25, true",
    "2026-03-29T10:01:00Z, 10, true",
    "2026-05-01T10:00:00Z, 8.75, true"
  })
  void eachDayBegunCostsAShareOfTheScoreEarned(Instant handedIn, String score, boolean late)
      throws IOException {
    assign(LATE);
    List<FetchedSubmission> fetched =
        List.of(
            new FetchedSubmission(
                inbox.resolve("a"), Student.UNKNOWN, handedIn, null, false, false),
            new FetchedSubmission(
                inbox.resolve("b"), Student.UNKNOWN, handedIn, handedIn, false, false));

    grader(null).grade(fetched, out, 1);
    BatchOutcome again = grader(null).grade(fetched, out, 1);

    assertThat(scores(again)).containsExactly(score, "12.5");
    assertThat(again.results().submissions().get(0).late()).isEqualTo(late);
    assertThat(again.changes()).isEmpty();
  }

  @Test
  void anUnknownTimeCostsNothingAndIsNamed() throws IOException {
    assign(LATE);
    BatchOutcome outcome = grade("student,submitted\na,2026-03-29 09:00");
    assertThat(scores(outcome)).containsExactly("11.25", "12.5");
    assertThat(outcome.results().notes())
        .singleElement()
        .asString()
        .contains("not known", "off: b.");
  }

  @Test
  void exercisesAreSetBeforeTheDeductionAndTheTotalAfterIt() throws IOException {
    assign(LATE);
    BatchOutcome outcome =
        grade(
            """
            student;exercise;score;submitted;reason
            a;convolve;7,5;2026-03-29 09:00;<b>Fair</b>
            B;;40;2026-03-29 09:00;Oral exam
            """);

    assertThat(scores(outcome)).containsExactly("18", "40");
    assertThat(ResultsReader.scores(out)).isEqualTo(outcome.results());
    ResultsPaths paths = new ResultsPaths(out);
    assertThat(paths.page("a"))
        .content(UTF_8)
        .contains("<b>18</b> of 50", "<td>12.5</td>", "0 → 7.5", "20 → 18", "&lt;b&gt;Fair");
    assertThat(paths.report("a"))
        .content(UTF_8)
        .contains("\"score\": 18,", "\"score\": 7.5,", "\"earned\": 12.5")
        .doesNotContain("warnings");
    assertThat(Schema.errors(Files.readString(paths.report("a")))).isEmpty();
    assertThat(Schema.errors(Files.readString(paths.scores()))).isEmpty();
  }

  @Test
  void aScoreWithManyDecimalsIsRounded() throws IOException {
    assertThat(scores(grade("student;score\na;6,66666666666667\nb;50.00000000000001")))
        .containsExactly("6.6667", "50");
    assertThat(scores(grade("student,score\na,1.11E-16\nb,２７．５"))).containsExactly("0", "27.5");
  }

  @Test
  void aRowWithoutItsScoreGetsANote() throws IOException {
    BatchOutcome outcome =
        grade("student,exercise,score,reason\na,reverse,,Right idea\na,,0,\nb,,,Oral exam");
    assertThat(outcome.results().notes()).singleElement().asString().endsWith("line 2, line 4.");
  }

  @Test
  void aStudentsOwnDueDateReplacesTheAssignments() throws IOException {
    assign(LATE);
    assertThat(
            scores(
                grade("student,due,submitted\na,2026-03-29,2026-03-29 23:00\nb,,2026-03-29 23:00")))
        .containsExactly("12.5", "10");
  }

  @Test
  void adjustmentsRunNoCodeOutliveTheirFlagAndCanBeTakenBack() throws IOException {
    grade(null);
    Map<String, String> before = Snapshot.of(out.resolve("reports"));

    BatchOutcome adjusted = grade("student,exercise,score\na,reverse,4");
    assertThat(workers.shown).isEmpty();
    assertThat(adjusted.changes())
        .extracting(ScoreDifference::describe)
        .containsExactly("from 12.5 to 6.5");
    assertThat(new ResultsPaths(out).overview()).content(UTF_8).contains("from 12.5 to 6.5");

    Files.delete(dir.resolve("adjustments.csv"));
    BatchOutcome forgotten = grade(null);
    assertThat(scores(forgotten)).containsExactly("6.5", "12.5");
    assertThat(forgotten.results().notes()).singleElement().asString().contains("still apply");

    assertThat(scores(grade("student"))).containsExactly("12.5", "12.5");
    assertThat(workers.shown).isEmpty();
    assertThat(Snapshot.of(out.resolve("reports"))).isEqualTo(before);
  }

  @Test
  void aRowIsFlaggedOnceItsSubmissionChangesUntilItIsEdited() throws IOException {
    String sheet = "student,score,reason\na,20,Appeal";
    assertThat(warnings(grade(sheet))).isEmpty();
    Files.writeString(inbox.resolve("a/A.java"), "class A { int better; }");

    assertThat(warnings(grade(null))).singleElement().asString().contains("changed since line 2");
    BatchOutcome again = grade(sheet);
    assertThat(warnings(again)).hasSize(1);
    assertThat(scores(again)).containsExactly("20", "12.5");
    assertThat(warnings(grade(sheet + " upheld"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      student,score/a,1/nobody,2               | line 3: "nobody" matches nobody
      student,score/a,1/A,2                    | line 3: Line 2 already sets this
      student,score/a,51                       | line 2: The score 51 is above the maximum of 50
      student,score/a,-2                       | line 2: The score "-2" is not a number
      student,score/,2                         | line 2: The student is blank
      student,score/a,7,5                      | line 2: The row has more cells
      student,exercise,score/a,revrse,1        | Did you mean reverse?
      student,due/a,03-04-2026                 | could mean two
      student,scroe/a,1                        | Did you mean score?
      name,score/a,1                           | no column called student
      student,submission/s1,c                  | line 2: There is no submission "c"
      student,submission/s1,a/s1,b             | line 3: "s1" is already tied
      """)
  void aBadRowIsAnErrorBeforeAnythingIsGraded(String sheet, String message) {
    assertThatThrownBy(() -> grade(sheet.replace('/', '\n')))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
    assertThat(workers.shown).isEmpty();
  }

  @Test
  void tiesGiveAFolderToAGroupWhoseMembersCanBeAdjustedAlone() throws IOException {
    BatchResults results =
        grade("student,submission,score\n4821; two@example.edu,a,\nthree,b,\ntwo@example.edu,,3")
            .results();
    String roster =
        "Student,ID,SIS Login ID,Section,Lab 3 (7)\nx,4821,one,s,%s\nx,4822,two@example.edu,s,%s\nx,4823,three,s,%s\nx,4824,a,s,\n";
    Path file = Files.writeString(dir.resolve("roster.csv"), roster.formatted("", "", ""));
    Path upload = dir.resolve("upload.csv");

    GradeExporter.export(
        results,
        new ExportOptions(ExportFormat.CANVAS, out, file, null, Scaling.ASK, upload),
        Instant.EPOCH);

    assertThat(upload).hasContent(roster.formatted("12.5", "3", "12.5"));
  }

  @Test
  void adjustmentsDoNotCarryOverToOtherWorkInTheSameFolder() throws IOException {
    grade("student,score\na,20");
    for (String name : List.of("a", "b")) {
      Files.writeString(inbox.resolve(name).resolve("A.java"), "class Other {}");
    }
    BatchGrader other =
        new BatchGrader(
            Assignment.of(List.of("reverse"), List.of()), workers, new ProgressListener() {});

    assertThatThrownBy(() -> new CourseGrader(other, policy, null).grade(inbox, null, out, 1))
        .hasMessageContaining("holds adjustments for \"Lab 3\"");
  }

  @Test
  void thePolicyReachesNeitherTheAssignmentNorAStarter() throws IOException {
    Path with = Files.writeString(dir.resolve("with.yaml"), "title: Lab\n" + LATE);
    Path without = Files.writeString(dir.resolve("without.yaml"), "title: Lab\n");
    assertThat(AssignmentFile.read(with, List.of()))
        .isEqualTo(AssignmentFile.read(without, List.of()));
  }

  private void assign(String yaml) throws IOException {
    policy = AssignmentFile.readPolicy(Files.writeString(dir.resolve("lab.yaml"), yaml));
  }

  private CourseGrader grader(String sheet) throws IOException {
    workers = new FakeWorkerClients();
    return new CourseGrader(
        new BatchGrader(Examples.assignment(Feedback.FULL), workers, new ProgressListener() {}),
        policy,
        sheet == null ? null : Files.writeString(dir.resolve("adjustments.csv"), sheet));
  }

  private BatchOutcome grade(String sheet) throws IOException {
    return grader(sheet).grade(inbox, null, out, 1);
  }

  private static List<String> scores(BatchOutcome outcome) {
    return outcome.results().submissions().stream().map(s -> s.score().toPlainString()).toList();
  }

  private static List<String> warnings(BatchOutcome outcome) {
    return outcome.results().submissions().get(0).policy().warnings();
  }
}
