package taba.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.CommandResult;
import taba.grader.Launch;

/** The commands, on exercises that are written in one file. */
@Tag("slow")
class ExerciseFileCommandsTest {
  private static final Path LABELLED = Path.of("../labelled/exercise-files");
  private static final Path BALANCED = LABELLED.resolve("height-balanced/HeightBalanced.java");
  private static final Path ANSWER = LABELLED.resolve("height-balanced/cases/ReportRecord.java");

  @TempDir Path dir;

  private static String succeeds(Object... arguments) {
    CommandResult result = InProcess.taba(arguments);
    assertThat(result.exit()).as(result.out() + result.err()).isZero();
    return result.out();
  }

  @Test
  void theExamplesVerifyAndNothingElseIsVerifiedWithThem() {
    assertThat(succeeds("verify", "--exercise-file", Launch.ROOT.resolve("exercises/examples")))
        .contains("Verified 16 programs of 8 exercises");
  }

  @Test
  void aNewFileVerifiesAsItStandsAndIsNeverOverwritten() {
    succeeds("new", dir.resolve("week-1/sum-of-leaders"));
    Path file = dir.resolve("week-1/SumOfLeaders.java");
    assertThat(succeeds("verify", "--exercise-file", file))
        .contains("sum-of-leaders", "Verified 2 programs");
    assertThat(InProcess.taba("new", file).err()).contains("exists already");
  }

  @ParameterizedTest
  @CsvSource({"reverse, built-in", "Node, something else", "2nd, a letter first"})
  void aNameThatCannotWorkIsRefused(String name, String reason) {
    CommandResult result = InProcess.taba("new", dir.resolve(name));
    assertThat(result.exit()).isEqualTo(ExitCodes.USAGE);
    assertThat(result.err()).contains(reason);
    assertThat(dir).isEmptyDirectory();
  }

  @Test
  void theStatementHasTheTypesAndOnlyTheRulesThatAreEnforced() {
    assertThat(succeeds("show", "height-balanced", "--exercise-file", BALANCED))
        .startsWith("height-balanced: Is a tree balanced?\n")
        .contains("record Tree(Tree left, int value, Tree right)", "No second traversal")
        .doesNotContain("OnePass");
    assertThat(
            succeeds("show", "count-doubles", "--exercise-file", LABELLED.resolve("count-doubles")))
        .contains("loop")
        .doesNotContain("traversal", "No structure");
    assertThat(succeeds("list", "--exercise-file", BALANCED))
        .contains("self-convolve", "Is a tree balanced?");
  }

  @Test
  void anAnswerIsTraced() {
    assertThat(succeeds("trace", ANSWER, "height-balanced", "--exercise-file", BALANCED))
        .contains("isBalanced(");
  }

  @Test
  void editingAFileRegradesOnlyIfItsExerciseIsAssigned() throws IOException {
    Path files = Files.createDirectory(dir.resolve("exercises"));
    Path assigned = Files.copy(BALANCED, files.resolve("HeightBalanced.java"));
    Path other =
        Files.copy(LABELLED.resolve("power-mod/PowerMod.java"), files.resolve("PowerMod.java"));
    Files.copy(ANSWER, Files.createDirectory(dir.resolve("class")).resolve("student-01.java"));
    Object[] grade = {
      "grade",
      dir.resolve("class"),
      "--out",
      dir.resolve("out"),
      "--exercise-file",
      files,
      "--exercise",
      "height-balanced"
    };
    Path report = dir.resolve("out/reports/student-01.json");
    succeeds(grade);
    assertThat(report).content().contains("\"accepted\"");
    Files.writeString(
        other,
        Files.readString(other).replace("exponent == 0", "exponent < 1").replace("Raise", "Take"));
    FileTime written = FileTime.fromMillis(0);
    Files.setLastModifiedTime(report, written);
    succeeds(grade);
    assertThat(Files.getLastModifiedTime(report)).isEqualTo(written);
    Files.writeString(assigned, Files.readString(assigned).replace("> 1 ?", "> 2 ?"));
    succeeds(grade);
    assertThat(report).content().contains("\"wrong\"");
  }
}
