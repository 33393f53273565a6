package taba.grader.gradebook;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.Launch;
import taba.grader.gradebook.format.ExportFormat;
import taba.grader.intake.Downloads;
import taba.grader.intake.Zips;
import taba.grader.model.Student;
import taba.grader.model.Student.Lms;

/** An instructor's whole job for each system: the first student earns 20, the second 12.5. */
class DownloadToUploadIT {
  private static final String ASSIGNMENT =
      """
      title: Lab 3
      exercises:
        - {id: self-convolve, points: 5}
        - {id: index-from-right, points: 15, rejectedCredit: 50%}
      """;

  private static final String LAB =
      """
      import java.util.Optional;
      import taba.api.*;
      import taba.exercises.*;

      public class Lab implements SelfConvolve, IndexFromRight {
        public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
          return visit(vs, vs).second();
        }

        <T> Pair<ConsList<T>, ConsList<Pair<T, T>>> visit(ConsList<T> vs, ConsList<T> all) {
          if (vs.isEmpty()) return Pair.of(all, ConsList.nil());
          var back = visit(vs.tail(), all);
          ConsList<T> ws = back.first();
          return Pair.of(ws.tail(), ConsList.cons(Pair.of(vs.head(), ws.head()), back.second()));
        }

        public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
          %s
        }
      }
      """;
  private static final String ONE_TRIP =
      """
      ConsList<T> trail = vs;
      int ahead = 0;
      for (; !vs.isEmpty(); vs = vs.tail()) if (ahead++ > index) trail = trail.tail();
      return ahead > index ? Optional.of(trail.head()) : Optional.empty();
      """;
  private static final String TWO_TRIPS =
      """
      int length = 0;
      for (ConsList<T> ws = vs; !ws.isEmpty(); ws = ws.tail()) length++;
      if (index >= length) return Optional.empty();
      for (int i = length - 1; i > index; i--) vs = vs.tail();
      return Optional.of(vs.head());
      """;

  private static byte[] jar;
  @TempDir Path folder;

  @BeforeAll
  static void buildTheFirstStudentsJar(@TempDir Path project) throws IOException {
    Path source = Files.writeString(project.resolve("Lab.java"), LAB.formatted(ONE_TRIP));
    String[] arguments = {"-cp", Launch.JAR.toString(), source.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    jar = Zips.zip(Map.of("Lab.class", Files.readAllBytes(project.resolve("Lab.class"))));
  }

  @Test
  void canvas() throws Exception {
    grade(Lms.CANVAS, "4821", "4822");
    Files.writeString(folder.resolve("roster"), Sheets.CANVAS);

    assertThat(export("canvas", "--roster=roster").exits(0).out())
        .containsSubsequence("2 of 2", "without a submission", "Three", "Late", "12.5 of 20");
    assertThat(upload()).isEqualTo(Sheets.filled(ExportFormat.CANVAS, "20.00", "12.50"));

    assertThat(export("canvas-json", "--roster=roster", "--column=Quiz").exits(2).err())
        .contains("out of 5.00", "--scale");
    export("canvas-json", "--roster=roster", "--column=Quiz", "--scale").exits(0);
    assertThat(json().findValuesAsText("posted_grade")).containsExactly("5");
    export("canvas-json", "--roster=roster", "--column=Quiz", "--no-scale").exits(0);
    assertThat(json().at("/grade_data/4821/posted_grade").textValue()).isEqualTo("20");

    export("lti").exits(0);
    assertThat(json().findValuesAsText("userId")).containsExactly("4821", "4822");
    assertThat(json().findValuesAsText("scoreGiven")).containsExactly("20", "12.5");
  }

  @Test
  void moodle() throws Exception {
    grade(Lms.MOODLE, "311", "312");
    Files.writeString(folder.resolve("roster"), "\uFEFF" + Sheets.MOODLE);

    export("moodle", "--roster=roster").exits(0);
    assertThat(upload()).isEqualTo("\uFEFF" + Sheets.filled(ExportFormat.MOODLE, "20.00", "12.50"));

    export("moodle-feedback").exits(0);
    Map<String, String> pages = UploadsTest.unzipped(folder.resolve("upload"));
    assertThat(pages).hasSize(2);
    assertThat(pages.get("Student Twö_312_assignsubmission_file_taba-report.html"))
        .contains("<html", "Twö", "12.5");
  }

  @Test
  void blackboard() throws Exception {
    grade(Lms.BLACKBOARD, "student-01", "student-02");
    Files.writeString(folder.resolve("gc.xls"), "\uFEFF" + Sheets.BLACKBOARD, UTF_16LE);

    export("blackboard", "--roster=gc.xls").exits(0);
    assertThat(Files.readString(folder.resolve("upload"), UTF_16LE))
        .isEqualTo("\uFEFF" + Sheets.filled(ExportFormat.BLACKBOARD, "20.00", "12.50"));
  }

  @Test
  void brightspace() throws Exception {
    grade(Lms.BRIGHTSPACE, "7301", "7302");
    Files.writeString(folder.resolve("roster"), Sheets.BRIGHTSPACE);

    assertThat(export("brightspace", "--roster=roster").exits(0).out())
        .contains("Matched by name, not by id; check these (2)");
    assertThat(upload()).isEqualTo(Sheets.filled(ExportFormat.BRIGHTSPACE, "20", "12.5"));
  }

  @Test
  void gradescope() throws Exception {
    grade(Lms.GRADESCOPE, "001001", "001002");

    export("csv").exits(0);
    assertThat(upload().lines())
        .satisfiesExactly(
            line -> assertThat(line).endsWith("maxScore,self-convolve,index-from-right,student"),
            line -> assertThat(line).contains(",001001,Student One,false,20,20,5,15,"),
            line -> assertThat(line).contains(",001002,Student Twö,false,12.5,20,5,7.5,"));
  }

  private void grade(Lms lms, String first, String second) throws Exception {
    Files.writeString(folder.resolve("lab.yaml"), ASSIGNMENT);
    Downloads.write(
        folder.resolve("download.zip"),
        Map.of(
            new Student(lms, first, "Student One", false),
            Map.of("Lab.jar", jar),
            new Student(lms, second, "Student Twö", true),
            Map.of("Lab.java", LAB.formatted(TWO_TRIPS).getBytes(UTF_8))));
    Launch.taba(
            folder, "grade", "download.zip", "--assignment=lab.yaml", "--jobs=1", "--out=results")
        .exits(0);
  }

  private Launch export(String format, String... options) throws Exception {
    List<String> line = new ArrayList<>(List.of("export", format, "results", "--out=upload"));
    line.addAll(List.of(options));
    return Launch.taba(folder, line);
  }

  private String upload() throws IOException {
    return Files.readString(folder.resolve("upload"));
  }

  private JsonNode json() throws IOException {
    return new ObjectMapper().readTree(upload());
  }
}
