package taba.grader.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import taba.grader.batch.BatchGrader;
import taba.grader.batch.FakeWorkerClients;
import taba.grader.batch.ProgressListener;
import taba.grader.gradebook.format.ExportFormat;
import taba.grader.gradebook.format.ExportOptions;
import taba.grader.gradebook.format.ExportOptions.Scaling;
import taba.grader.gradebook.format.MoodleWorksheet;
import taba.grader.gradebook.format.RosterDetector;
import taba.grader.gradebook.moodle.SheetStatus;
import taba.grader.gradebook.roster.RosterEntry;
import taba.grader.gradebook.sheet.CsvSheet;
import taba.grader.gradebook.sheet.SheetReader;
import taba.grader.intake.BatchDownload;
import taba.grader.intake.SubmissionReader;
import taba.grader.model.Assignment.Feedback;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.CoursePolicy;
import taba.grader.model.CoursePolicy.LateRule;
import taba.grader.model.StatedTime;
import taba.grader.model.UsageException;
import taba.grader.report.store.Examples;
import taba.grader.report.store.ResultsPaths;
import taba.grader.report.store.ResultsReader;

/**
 * Exports to the sheets of a real Moodle. Each submission's score is the number in its folder's
 * name.
 */
class MoodleFilesTest {
  private static final Path FILES = Path.of("src/test/resources/moodle-4.5");
  private static final String LANGUAGES =
      "ar ca de el es eu fr gl it ja ko lt nl pt ro ru sv tr uk zh_cn";

  @TempDir Path folder;

  static Stream<String> languages() {
    return Stream.of(LANGUAGES.split(" ", -1));
  }

  @ParameterizedTest
  @MethodSource("languages")
  void everyLanguageIsReadAsEnglishIs(String language) throws IOException {
    String sheet = "languages/" + language + "-plain-graded.csv";
    assertThat(times(sheet)).isEqualTo(times("plain/worksheet-graded.csv"));

    Exports exports = download("plain");
    CsvSheet upload = export(exports, sheet);

    assertThat(exports.summary).startsWith("Exported 10 of 11");
    assertThat(upload.header().cells()).as("without the comments").hasSize(9);
    assertThat(exports.listed("Not exported, because the gradebook's cell"))
        .singleElement()
        .asString()
        .startsWith("Mary Jane");
    assertThat(exports.listed("Late")).singleElement().asString().startsWith("Luis");
    assertThat(exports.listed("Exported, although")).singleElement().asString().startsWith("Dana");
    assertThat(exports.listed("Reopened")).singleElement().asString().contains("Rita");
    assertEachHasItsOwnNumber(download("workflow"), "languages/" + language + "-workflow.csv");
  }

  @Test
  void theWorksheetGivesTimesAndExtensions() {
    assertThat(times("plain/worksheet.csv"))
        .contains(
            "14 SUBMITTED true 2026-12-19 12:40 null",
            "25 SUBMITTED false 2026-12-19 12:40 2026-12-20 09:40",
            "21 DRAFT false 2026-12-19 07:40 null",
            "18 REOPENED false null null",
            "19 NO_SUBMISSION false null null");
  }

  @ParameterizedTest
  @CsvSource({
    "plain, plain/worksheet.csv",
    "workflow, workflow/worksheet.csv",
    "blind, blind/worksheet.csv",
    "blind, blind/worksheet-revealed.csv",
    "blind, languages/de-blind-graded.csv",
    "blind, languages/fr-blind-graded.csv",
    "blind, languages/ja-blind-graded.csv",
    "languages/zh_cn-workflow-submissions.zip, workflow/worksheet.csv"
  })
  void individualsGetTheirOwnScores(String zip, String sheet) throws IOException {
    assertEachHasItsOwnNumber(download(zip), sheet);
  }

  @ParameterizedTest
  @ValueSource(strings = {"team", "teamblind-overlap"})
  void eachMemberGetsTheTeamsScoreAndReport(String assignment) throws IOException {
    Exports exports = download("team");
    CsvSheet upload = export(exports, assignment + "/worksheet.csv");

    Map<String, String> due =
        Map.of(
            "Team_Rot",
            "1.00",
            "Smith & Smith",
            "2.00",
            "Gruppe 3",
            "3.00",
            "Default group",
            "0.50",
            "Idle",
            "");
    int group = upload.requireColumn("Group", "");
    assertThat(upload.body())
        .hasSize(13)
        .allSatisfy(row -> assertThat(row.get(group + 1)).isEqualTo(due.get(row.get(group))));

    Files.createDirectory(folder.resolve("reports"));
    for (SubmissionScore scored : exports.standings) {
      Files.writeString(new ResultsPaths(folder).page(scored.submission()), scored.submission());
    }
    exports.scaling = Scaling.ASK;
    exports.run(
        ExportFormat.MOODLE_FEEDBACK, FILES.resolve(assignment + "/worksheet.csv"), exports.out());
    assertThat(UploadsTest.unzipped(exports.out()))
        .hasSize(3)
        .containsEntry("Team Rot_1_assignsubmission_file_taba-report.html", "Team Rot");
    assertThat(exports.listed("Not exported, because the download gives no"))
        .singleElement()
        .asString()
        .startsWith("Default group");
  }

  @Test
  void aTeamIsNotTakenForAParticipantOnASheetWithoutGroups() throws IOException {
    CsvSheet sheet = SheetReader.read(FILES.resolve("teamblind-overlap/worksheet.csv"));
    String withoutGroups = sheet.without(sheet.columns("Group")).text();
    assertThatThrownBy(() -> download("team").text(ExportFormat.MOODLE, withoutGroups))
        .hasMessageContainingAll("nothing is written", "may be a team");
  }

  @ParameterizedTest
  @ValueSource(strings = {"scale/worksheet.csv", "languages/de-scale.csv"})
  void aScaleIsRefused(String sheet) {
    assertThatThrownBy(() -> export(download("plain"), sheet))
        .isInstanceOf(UsageException.class)
        .hasMessageMatching("(?is).*point.*");
  }

  @Test
  void commentsInTheFirstColumnAreLeftThere() throws IOException {
    String sheet =
        "Feedback comments,Identifier,Full name,Grade,Maximum grade\nGood,Participant 22,Zed Zero,%s,20\n";
    assertThat(download("plain").text(ExportFormat.MOODLE, sheet.formatted("")))
        .isEqualTo(sheet.formatted("22"));
  }

  @Test
  void pastedSourceIsFound() {
    try (BatchDownload download =
        SubmissionReader.open(FILES.resolve("text/submissions-folders.zip"))) {
      List<String> pasted =
          download.entries().stream()
              .filter(entry -> entry.name().startsWith("Alex"))
              .map(entry -> String.join("", entry.read().code().sources().values()))
              .toList();
      assertThat(pasted).hasSize(2).containsOnly(pasted.get(0));
      assertThat(pasted.get(0))
          .startsWith("import java.util.Optional;\n")
          .contains("ConsList<Pair<T, T>>");
    }
  }

  @Test
  void csvGetsAddressesFromTheWorksheet() throws IOException {
    Exports exports = download("plain");
    exports.scaling = Scaling.ASK;
    exports.run(ExportFormat.CSV, FILES.resolve("plain/worksheet.csv"), exports.out());
    assertThat(exports.out())
        .content(UTF_8)
        .contains(
            ",email,", "Luis Tardío,true,14,20,14,luis@example.com", "16,20,16,alex2@example.com");
    assertThat(exports.summary).contains("locks the grades");
  }

  @Test
  void theExportAppliesTheLateRuleOnceAndItsAddressesServeTheGradebook() throws IOException {
    Path out = folder.resolve("results");
    CoursePolicy policy =
        new CoursePolicy(
            StatedTime.parse("2026-12-19 09:40 Europe/London").orElseThrow(),
            new LateRule(new BigDecimal("0.1"), 0L, 0, BigDecimal.ONE));
    CourseGrader grader =
        new CourseGrader(
            new BatchGrader(
                Examples.assignment(Feedback.FULL),
                new FakeWorkerClients(),
                new ProgressListener() {}),
            policy,
            null);
    Path zip = FILES.resolve("plain/submissions-folders.zip");
    grader.grade(zip, null, out, 1);

    for (String sheet :
        List.of("plain/worksheet.csv", "plain/worksheet.csv", "gradebook/gradebook-export.csv")) {
      Path upload = folder.resolve("upload.csv");
      GradeExporter.export(
          ResultsReader.scores(out),
          new ExportOptions(
              ExportFormat.MOODLE, out, FILES.resolve(sheet), null, Scaling.NONE, upload),
          Instant.EPOCH);
      CsvSheet filled = SheetReader.read(upload);
      int grade = RosterDetector.moodle(filled).columns().get(0).index();
      int email = filled.emailColumn().orElseThrow();
      Map<String, String> grades =
          filled.body().stream()
              .collect(toMap(row -> row.get(email).replaceFirst("@.*", ""), row -> row.get(grade)));
      assertThat(grades.get("luis")).isEqualTo("11.25");
      assertThat(Stream.of("eva", "alex1", "alex2").map(grades::get))
          .allMatch(cell -> cell.matches("12\\.50?"));
    }
    assertThat(grader.grade(zip, null, out, 1).changes()).isEmpty();
  }

  private void assertEachHasItsOwnNumber(Exports exports, String sheet) throws IOException {
    MoodleWorksheet filled = MoodleWorksheet.of(export(exports, sheet));
    assertThat(exports.summary).startsWith("Exported 11 of 11");
    Set<String> handedIn =
        exports.standings.stream().map(s -> s.student().id()).collect(Collectors.toSet());
    for (RosterEntry entry : filled.entries()) {
      assertThat(entry.row().get(filled.layout().grade()))
          .matches(handedIn.contains(entry.id()) ? entry.id() + "[.,]00" : "");
    }
  }

  private Exports download(String name) {
    Exports exports = new Exports(folder);
    exports.scaling = Scaling.NONE;
    try (BatchDownload download =
        SubmissionReader.open(
            FILES.resolve(name.endsWith(".zip") ? name : name + "/submissions-folders.zip"))) {
      download
          .entries()
          .forEach(
              e ->
                  exports.add(
                      e.name(), e.student(), Objects.requireNonNullElse(e.student().id(), "0.5")));
    }
    return exports;
  }

  private static CsvSheet export(Exports exports, String sheet) {
    exports.run(ExportFormat.MOODLE, FILES.resolve(sheet), exports.out());
    return SheetReader.read(exports.out());
  }

  private static List<String> times(String sheet) {
    MoodleWorksheet worksheet = MoodleWorksheet.of(SheetReader.read(FILES.resolve(sheet)));
    return worksheet.entries().stream()
        .map(
            entry -> {
              SheetStatus status = worksheet.status(entry).orElseThrow();
              return "%s %s %s %s %s"
                  .formatted(
                      entry.id(), status.state(), status.late(), status.handedIn(), status.due());
            })
        .toList();
  }
}
