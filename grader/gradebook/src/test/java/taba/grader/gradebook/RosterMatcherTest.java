package taba.grader.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import taba.grader.gradebook.format.ExportFormat;
import taba.grader.model.BatchResults.Fault;
import taba.grader.model.Student;
import taba.grader.model.Student.Lms;
import taba.grader.model.UsageException;

class RosterMatcherTest {
  private static final String UNCERTAIN = "Not exported, because it is not certain";
  private static final String STRANGERS = "Not exported, because they are not on the roster";
  private Exports exports;

  @BeforeEach
  void start(@TempDir Path folder) {
    exports = new Exports(folder);
  }

  @Test
  void everyoneLeftOverIsListed() throws IOException {
    exports.add("s1", new Student(Lms.CANVAS, "4821", "onestudent", true), "20");
    exports.add(Lms.CANVAS, "9999", "threestudent", "5");
    exports.faults.add(new Fault("s3", new Student(Lms.CANVAS, "4822", null, false), "crashed"));

    assertThat(exports.text(ExportFormat.CANVAS, Sheets.CANVAS))
        .isEqualTo(Sheets.filled(ExportFormat.CANVAS, "20.00", ""));
    assertThat(exports.summary)
        .isEqualTo(
            """
            Exported 1 of 3 submissions to %s
            The column is "Lab 3 (733)".
            In a group assignment, teammates are listed as without a submission. Do not give them 0: \
            Canvas copies any member's grade to the whole group.

            Not exported, because the grader failed on them; run grade again (1):
              s3: crashed

            Not exported, because they are not on the roster (1):
              s2: 5 of 20

            On the roster without a submission; left as they were (1):
              Three, Student (line 6)

            Late; no points were taken off (1):
              s1: 20 of 20
            """,
            exports.out());
  }

  @ParameterizedTest
  @EnumSource(names = {"CANVAS", "MOODLE", "BLACKBOARD", "BRIGHTSPACE"})
  void aPlainFolderIsMatchedByLoginOrNameAndSaysSo(ExportFormat format) throws IOException {
    exports.add("STUDENT-01", Student.UNKNOWN, "20").add("two_student", Student.UNKNOWN, "12.25");
    assertThat(exports.text(format, Sheets.of(format)).replace("20.00", "20"))
        .isEqualTo(Sheets.filled(format, "20", "12.25").replace("20.00", "20"));
    assertThat(exports.listed("Matched by login")).singleElement().asString().contains("One");
    assertThat(exports.listed("Matched by name")).singleElement().asString().contains("Twö");
  }

  @Test
  void gradescopeIsMatchedByStudentNumberBeforeName() throws IOException {
    exports.add(Lms.GRADESCOPE, "1001", "Student Three", "20");
    assertThat(exports.text(ExportFormat.CANVAS, Sheets.CANVAS))
        .isEqualTo(Sheets.filled(ExportFormat.CANVAS, "20.00", ""));
  }

  @Test
  void namesakesOnTheRosterAreNotGuessedBetween() throws IOException {
    String roster = Sheets.BRIGHTSPACE.replace("Three", "Two");
    assertThat(exports.twoFrom(ExportFormat.BRIGHTSPACE).text(ExportFormat.BRIGHTSPACE, roster))
        .isEqualTo(roster.replace("One,Student,", "One,Student,20"));
    assertThat(exports.listed(UNCERTAIN))
        .containsExactly("s2: 12.5 of 20, could be Twö, Student (line 3) or Two, Student (line 4)");
    assertThat(exports.listed("On the roster without")).isEmpty();
  }

  @Test
  void aNamesakeCountsEvenIfTheGraderFailedOnIt() throws IOException {
    exports.twoFrom(ExportFormat.BRIGHTSPACE);
    exports.faults.add(
        new Fault("s3", new Student(Lms.BRIGHTSPACE, "7", "Student Two", false), ""));
    assertThat(exports.text(ExportFormat.BRIGHTSPACE, Sheets.BRIGHTSPACE))
        .isEqualTo(Sheets.filled(ExportFormat.BRIGHTSPACE, "20", ""));
    assertThat(exports.listed(UNCERTAIN))
        .containsExactly("s2: 12.5 of 20, fits Twö, Student (line 3), but so does s3");
  }

  @Test
  void anIdOutranksAnotherSubmissionsName() throws IOException {
    exports.twoFrom(ExportFormat.CANVAS).add("Student One", Student.UNKNOWN, "1");
    assertThat(exports.text(ExportFormat.CANVAS, Sheets.CANVAS))
        .isEqualTo(Sheets.filled(ExportFormat.CANVAS, "20.00", "12.50"));
    assertThat(exports.listed(UNCERTAIN)).singleElement().asString().startsWith("Student One: 1");
  }

  @Test
  void aMoodleTeamsNumberIsNotTakenForAParticipants() throws IOException {
    exports.add(Lms.MOODLE, "311", "Student One", "20").add(Lms.MOODLE, "312", "Team A", "5");
    assertThat(exports.text(ExportFormat.MOODLE, Sheets.MOODLE))
        .isEqualTo(Sheets.filled(ExportFormat.MOODLE, "20.00", ""));
    assertThat(exports.listed(UNCERTAIN)).singleElement().asString().contains("may be a team");
  }

  @Test
  void anAddressInAStudentsOwnTextIsNoLogin() throws IOException {
    String roster =
        """
        Identifier,Full name,Grade,Maximum grade,Online text
        Participant 311,Student One,%s,20,
        Participant 312,Student Two,,20,student-09@example.edu
        """;
    exports.add("Student One", Student.UNKNOWN, "20").add("student-09", Student.UNKNOWN, "20");
    assertThat(exports.text(ExportFormat.MOODLE, roster.formatted("")))
        .isEqualTo(roster.formatted("20"));
  }

  @Test
  void aNameCannotForgeALineOfTheSummary() throws IOException {
    exports.twoFrom(ExportFormat.CANVAS).add("x\nExported", Student.UNKNOWN, "1");
    exports.text(ExportFormat.CANVAS, Sheets.CANVAS);
    assertThat(exports.listed(STRANGERS)).containsExactly("x Exported: 1 of 20");
  }

  @Test
  void ifNobodyMatchesNothingIsWrittenAndTheLikelyCauseIsGiven() {
    exports.add(Lms.BRIGHTSPACE, "1001", "Student One", "20");
    String nameless = "OrgDefinedId,Lab 3 Points Grade,End-of-Line Indicator\n#1001,,#\n";
    assertThatThrownBy(() -> exports.text(ExportFormat.BRIGHTSPACE, nameless))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("nothing is written", "with first and last names", "s1: 20 of 20");
    exports.add(Lms.CANVAS, "anon_x7Kp2", null, "20").standings.remove(0);
    assertThatThrownBy(() -> exports.text(ExportFormat.CANVAS, Sheets.CANVAS))
        .hasMessageContaining("anonymous");
    assertThat(exports.out()).doesNotExist();
  }
}
