package taba.grader.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import taba.grader.gradebook.format.ExportFormat;
import taba.grader.gradebook.format.ExportOptions.Scaling;
import taba.grader.model.UsageException;

class GradeColumnTest {
  private Exports exports;

  @BeforeEach
  void start(@TempDir Path folder) {
    exports = new Exports(folder);
  }

  @ParameterizedTest
  @EnumSource(names = {"MOODLE", "BLACKBOARD", "BRIGHTSPACE"})
  void theOnlyCandidateIsTakenAndTotalsAreNone(ExportFormat format) throws IOException {
    exports.title = "Another title";
    assertThat(exports.twoFrom(format).text(format, Sheets.of(format))).contains("12.5");
  }

  @Test
  void amongSeveralTheInstructorChooses() throws IOException {
    exports.twoFrom(ExportFormat.CANVAS).title = "Lab";
    assertThatThrownBy(() -> exports.text(ExportFormat.CANVAS, Sheets.CANVAS))
        .isInstanceOf(UsageException.class)
        .hasMessageEndingWith("Name one of these with --column:\n  Quiz (732)\n  Lab 3 (733)");
    exports.column = "lab 3";
    assertThat(exports.text(ExportFormat.CANVAS, Sheets.CANVAS)).contains("EX,12.50,");
    exports.column = "Current Score";
    assertThatThrownBy(() -> exports.text(ExportFormat.CANVAS, Sheets.CANVAS))
        .hasMessageContaining("no grade column called \"Current Score\"");
  }

  @Test
  void twoColumnsOfOneTitleAreToldApartByTheWholeHeading() throws IOException {
    String roster = Sheets.CANVAS.replace("Quiz", "Lab 3");
    exports.twoFrom(ExportFormat.CANVAS);
    assertThatThrownBy(() -> exports.text(ExportFormat.CANVAS, roster))
        .hasMessageContaining("more than one");
    exports.column = "Lab 3 (733)";
    assertThat(exports.text(ExportFormat.CANVAS, roster)).contains("EX,12.50,");
  }

  @ParameterizedTest
  @EnumSource(names = {"CANVAS", "MOODLE", "BLACKBOARD", "BRIGHTSPACE"})
  void anotherMaximumNeedsADecision(ExportFormat format) throws IOException {
    String roster = Sheets.of(format).replaceAll("\\b20\\b", "15");
    exports.twoFrom(format);
    assertThatThrownBy(() -> exports.text(format, roster))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("out of 20, but", "is out of 15", "--scale", "--no-scale");

    exports.scaling = Scaling.PROPORTIONAL;
    assertThat(exports.text(format, roster)).contains("9.38").doesNotContain("12.5");
    assertThat(exports.summary).contains("scaled").doesNotContain("Above");

    exports.scaling = Scaling.NONE;
    assertThat(exports.text(format, roster)).contains("12.5");
    assertThat(exports.listed("Above")).singleElement().asString().endsWith(": 20");
  }

  @Test
  void aMaximumThatIsMissingOrAmbiguousIsNeverScaledTo() throws IOException {
    String unstated = Sheets.CANVAS.replace("20.00", "");
    exports.twoFrom(ExportFormat.CANVAS).text(ExportFormat.CANVAS, unstated);
    assertThat(exports.summary).contains("gives no maximum", "written as they are");
    exports.scaling = Scaling.PROPORTIONAL;
    for (String maximum : new String[] {"", "0.00", "1.000"}) {
      String roster = Sheets.CANVAS.replace("20.00", maximum);
      assertThatThrownBy(() -> exports.text(ExportFormat.CANVAS, roster))
          .hasMessageContaining("Scaling needs an unambiguous maximum");
    }
    assertThat(exports.text(ExportFormat.CANVAS, Sheets.CANVAS.replace("20.00", "\"1,000.00\"")))
        .contains("4.50,1000.00,", "EX,625.00,");
  }

  @ParameterizedTest
  @CsvSource({
    "CANVAS,EX,excused",
    "CANVAS,N/A,not assigned",
    "BLACKBOARD,Exempt,exempt",
    "BRIGHTSPACE,Exempt,marked \"Exempt\""
  })
  void anExcusedCellIsKeptAndListed(ExportFormat format, String cell, String why)
      throws IOException {
    String upload = exports.twoFrom(format).text(format, Sheets.filled(format, "", cell));
    assertThat(upload.replace("20.00", "20"))
        .isEqualTo(Sheets.filled(format, "20", cell).replace("20.00", "20"));
    assertThat(exports.listed("Not exported, because the gradebook's cell is protected"))
        .singleElement()
        .asString()
        .startsWith("s2: 12.5 of 20")
        .endsWith(why);
  }

  @Test
  void aBlankMaximumOnOneRowDoesNotHideMoodles() {
    String roster = Sheets.MOODLE.replaceFirst("20.00", "").replace("20.00", "100.00");
    assertThatThrownBy(() -> exports.twoFrom(ExportFormat.MOODLE).text(ExportFormat.MOODLE, roster))
        .hasMessageContaining("is out of 100.00");
  }

  @Test
  void aLockedMoodleGradeIsKeptAndListed() throws IOException {
    String roster = Sheets.MOODLE.replaceFirst("Yes", "No");
    assertThat(exports.twoFrom(ExportFormat.MOODLE).text(ExportFormat.MOODLE, roster))
        .isEqualTo(Sheets.filled(ExportFormat.MOODLE, "", "12.50").replaceFirst("Yes", "No"));
    assertThat(exports.summary).contains("Student One (line 2) is locked");
  }

  @Test
  void aChangedGradeIsListedAndAnEqualOneIsLeftAsSpelled() throws IOException {
    exports.twoFrom(ExportFormat.CANVAS);
    assertThat(exports.text(ExportFormat.CANVAS, Sheets.filled(ExportFormat.CANVAS, "20", "9.00")))
        .isEqualTo(Sheets.filled(ExportFormat.CANVAS, "20", "12.50"));
    assertThat(exports.listed("Replacing"))
        .containsExactly("Twö, Student (line 5): 9.00 becomes 12.5");
  }

  @ParameterizedTest
  @CsvSource({
    "BLACKBOARD,Pts: 20 Score,Pts: 20 Percentage,primary display to Score",
    "MOODLE,Maximum grade,Scale,grade type to Point",
    "BRIGHTSPACE,Points Grade,Text Grade,no column for points"
  })
  void aColumnThatDoesNotTakePointsIsRefused(
      ExportFormat format, String from, String to, String fix) {
    exports.twoFrom(format);
    assertThatThrownBy(() -> exports.text(format, Sheets.of(format).replace(from, to)))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(fix);
  }

  @Test
  void aSoleColumnOfAnotherNameIsPointedOut(@TempDir Path folder) throws IOException {
    Exports sole = new Exports(folder).twoFrom(ExportFormat.CANVAS);
    String roster = "Student,ID,Section,%s (700)\na,4821,s,\nb,4822,s,\n";
    sole.text(ExportFormat.CANVAS, roster.formatted("Midterm"));
    assertThat(sole.summary).contains("Warning", "\"Lab 3\"", "\"Midterm\"");
    sole.text(ExportFormat.CANVAS, roster.formatted("Lab 3: lists"));
    assertThat(sole.summary).doesNotContain("Warning");
  }

  @Test
  void blackboardsEnglishHeadingGroupsThousands(@TempDir Path folder) throws IOException {
    Exports scaled = new Exports(folder).twoFrom(ExportFormat.BLACKBOARD);
    scaled.scaling = Scaling.PROPORTIONAL;
    assertThat(
            scaled.text(
                ExportFormat.BLACKBOARD, Sheets.BLACKBOARD.replace("Pts: 20", "Pts: 1,000")))
        .contains("1000.00", "625.00");
  }
}
