package taba.grader.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import taba.grader.gradebook.format.ExportFormat;
import taba.grader.gradebook.format.ExportOptions.Scaling;
import taba.grader.model.BatchResults.Fault;
import taba.grader.model.Student;
import taba.grader.model.Student.Lms;
import taba.grader.model.UsageException;

/** The formats that are not a filled-in sheet, and what every format does with its file. */
class UploadsTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private Exports exports;

  @BeforeEach
  void start(@TempDir Path folder) {
    exports = new Exports(folder);
  }

  @Test
  void canvasJsonIsTheBulkBodyForThoseWithAnId() throws IOException {
    exports.twoFrom(ExportFormat.CANVAS).add(Lms.CANVAS, "anon_x7", null, "1");
    exports.faults.add(new Fault("s4", new Student(Lms.CANVAS, "4823", null, false), "crashed"));
    assertThat(json(ExportFormat.CANVAS_JSON, null))
        .isEqualTo(
            JSON.readTree(
                """
                {"grade_data": {
                  "4821": {"posted_grade": "20", "text_comment": "reverse: accepted, 20 of 20", "group_comment": true},
                  "4822": {"posted_grade": "12.5", "text_comment": "reverse: rejected, 12.5 of 20", "group_comment": true}}}
                """));
    assertThat(exports.summary).contains("2 of 4", "s3: 1 of 20", "s4: crashed", "anonymous");
    exports.scaling = Scaling.PROPORTIONAL;
    assertThat(json(ExportFormat.CANVAS_JSON, null).findValuesAsText("posted_grade"))
        .containsExactly("100%", "62.5%");
  }

  @Test
  void canvasJsonTakesIdsExcusesAndTheMaximumFromARoster() throws IOException {
    exports.add("student-01", Student.UNKNOWN, "10").add("student-02", Student.UNKNOWN, "20");
    assertThatThrownBy(() -> json(ExportFormat.CANVAS_JSON, null))
        .hasMessageContaining("add --roster");
    exports.column = "Quiz";
    exports.scaling = Scaling.PROPORTIONAL;
    JsonNode grades = json(ExportFormat.CANVAS_JSON, Sheets.CANVAS).get("grade_data");
    assertThat(grades.fieldNames()).toIterable().containsExactly("4821");
    assertThat(grades.at("/4821/posted_grade").textValue()).isEqualTo("2.5");
  }

  @Test
  void ltiHasAScoreForEachStudent() throws IOException {
    JsonNode scores = lti(exports.twoFrom(ExportFormat.CANVAS), null);
    assertThat(scores).hasSize(2);
    assertThat(scores.get(1))
        .isEqualTo(
            JSON.readTree(
                """
                {"userId": "4822", "scoreGiven": 12.5, "scoreMaximum": 20,
                 "comment": "reverse: rejected, 12.5 of 20", "activityProgress": "Completed",
                 "gradingProgress": "FullyGraded", "timestamp": "2025-03-05T10:00:00.000Z",
                 "https://canvas.instructure.com/lti/submission": {"new_submission": false}}
                """));
  }

  @Test
  void ltiNeverPassesAParticipantNumberOffAsAUser() throws IOException {
    exports.twoFrom(ExportFormat.MOODLE);
    assertThatThrownBy(() -> lti(exports, null)).hasMessageContaining("add --roster");
    for (String roster :
        List.of(
            "id,user_id,name\n312,U-2,Student Twö\n311,U-1,Student One\n",
            "userId;name\nU-2;Twö, Student\nU-1;One, Student")) {
      assertThat(lti(exports, roster).findValuesAsText("userId")).containsExactly("U-1", "U-2");
    }
    assertThatThrownBy(() -> lti(exports, "id,userId\n311,U-1\n312,U-2\n"))
        .hasMessageContaining("may be a team");
    assertThatThrownBy(
            () -> lti(exports, "id,userId,name\n311,U-1,Student One\n312,U-1,Student Twö\n"))
        .hasMessageContaining("shares the id U-1");
  }

  @Test
  void ltiSaysWhenItUsesAFoldersNames() throws IOException {
    exports.add("u-77", Student.UNKNOWN, "20");
    assertThat(lti(exports, null).findValuesAsText("userId")).containsExactly("u-77");
    assertThat(exports.summary).contains("submission's name");
  }

  @Test
  void csvHasARowForEachScoreAndNoneForAFault() throws IOException {
    exports.add("s1", new Student(Lms.CANVAS, "4821", "Twö, \"S\"", true), "12.50");
    exports.add("s2", Student.UNKNOWN, "0");
    exports.faults.add(new Fault("s3", Student.UNKNOWN, "crashed"));
    assertThat(exports.text(ExportFormat.CSV, null).lines())
        .containsExactly(
            "\uFEFFsubmission,id,name,late,score,maxScore,reverse",
            "s1,4821,\"Twö, \"\"S\"\"\",true,12.5,20,12.5",
            "s2,,,false,0,20,0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"=1+1", "+1+1", "-1+1", "@SUM(1)", " =1", "\t=1", "\r=1", "a\n=1", "a;=1", "＝1"})
  void aStudentsTextNeverBeginsAFormula(String text) throws IOException {
    exports.add(text, new Student(Lms.GRADESCOPE, text, text, false), "1");
    assertThat(exports.text(ExportFormat.CSV, null))
        .hasLineCount(2)
        .doesNotContainPattern("[\n,;\t][\" ]*[-=+@＝]");
  }

  @Test
  void moodleFeedbackNamesEachReportForItsParticipant() throws IOException {
    exports.add(Lms.MOODLE, "311", "Student Öne", "20").add(Lms.MOODLE, "312", "../.a_9_b", "1");
    Path reports = Files.createDirectory(exports.folder.resolve("reports"));
    Files.writeString(reports.resolve("s1.html"), "first");
    Files.writeString(reports.resolve("s2.html"), "second");
    exports.bytes(ExportFormat.MOODLE_FEEDBACK, null);
    assertThat(unzipped(exports.out()))
        .containsExactly(
            entry("Student Öne_311_assignsubmission_file_taba-report.html", "first"),
            entry("a 9 b_312_assignsubmission_file_taba-report.html", "second"));
    exports.text(ExportFormat.MOODLE_FEEDBACK, Sheets.MOODLE);
    assertThat(unzipped(exports.out()).values()).containsExactly("first");
  }

  @Test
  void aFailureHalfWayLeavesTheEarlierUploadAndNothingElse() throws IOException {
    Path reports =
        Files.createDirectory(exports.twoFrom(ExportFormat.MOODLE).folder.resolve("reports"));
    Files.writeString(reports.resolve("s1.html"), "first");
    Files.writeString(exports.out(), "earlier");
    assertThatThrownBy(() -> exports.bytes(ExportFormat.MOODLE_FEEDBACK, null))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("s2.html is missing");
    assertThat(exports.out()).hasContent("earlier");
    assertThat(exports.folder.toFile().list()).containsExactlyInAnyOrder("reports", "upload");
  }

  @Test
  void neitherTheRosterNorTheResultsAreWrittenOver() throws IOException {
    Path folder = exports.twoFrom(ExportFormat.CANVAS).folder;
    Path roster = Files.writeString(folder.resolve("roster"), Sheets.CANVAS);
    Path scores = Files.writeString(folder.resolve("scores.json"), "{}");
    for (Path out : List.of(folder.resolve("./roster"), scores, folder)) {
      assertThatThrownBy(() -> exports.run(ExportFormat.CANVAS, roster, out))
          .isInstanceOf(UsageException.class)
          .hasMessageStartingWith("--out");
    }
    assertThat(Files.readString(roster)).isEqualTo(Sheets.CANVAS);
    assertThat(scores).hasContent("{}");
  }

  @Test
  void anOptionThatIsNeededOrWouldDoNothingIsNamed() {
    exports.twoFrom(ExportFormat.CANVAS);
    assertThatThrownBy(() -> exports.text(ExportFormat.CANVAS, null))
        .hasMessageContaining("--roster");

    exports.scaling = Scaling.PROPORTIONAL;
    assertThatThrownBy(() -> exports.text(ExportFormat.CSV, null)).hasMessageContaining("--scale");
    assertThatThrownBy(() -> ExportFormat.named("moodel"))
        .hasMessageContaining("Did you mean moodle?");
  }

  private static JsonNode lti(Exports exports, String roster) throws IOException {
    return JSON.readTree(exports.text(ExportFormat.LTI, roster));
  }

  private JsonNode json(ExportFormat format, String roster) throws IOException {
    return JSON.readTree(exports.text(format, roster));
  }

  static Map<String, String> unzipped(Path file) throws IOException {
    Map<String, String> entries = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        entries.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    return entries;
  }
}
