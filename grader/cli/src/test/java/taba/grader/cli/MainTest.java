package taba.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import taba.grader.CommandResult;
import taba.grader.model.Assignment;

class MainTest {
  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"--help", "check --help", "grade -h", "help trace"})
  void helpHasExamples(String line) {
    CommandResult outcome = InProcess.taba((Object[]) line.split(" "));
    assertThat(outcome.exit()).isZero();
    assertThat(outcome.out()).startsWith("Usage: taba").contains("Examples:");
  }

  @Test
  void theVersionComesFromTheBuild() {
    assertThat(InProcess.taba("--version").out()).matches("taba \\d+\\.\\d+\\.\\d+\\S*\\R");
    assertThat(InProcess.taba("check", "--version")).isEqualTo(InProcess.taba("--version"));
  }

  @Test
  void theHiddenCommandRunsButIsNeverOffered() {
    assertThat(InProcess.taba("frobnicate").err())
        .contains("The commands are check")
        .doesNotContain("hosted");
    assertThat(InProcess.taba("hostd").err()).doesNotContain("hosted");
    assertThat(InProcess.taba("hosted", "--help").out()).startsWith("Usage: taba hosted");
  }

  @Test
  void noCommandIsBadUsage() {
    assertThat(InProcess.taba().exit()).isEqualTo(2);
    assertThat(InProcess.taba().err()).contains("Commands:", "check", "grade");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "chek a.jar                              | Did you mean check?",
        "check                                   | SUBMISSION",
        "check a.jar --jsn                       | --json",
        "check a.jar --seed many                 | --seed",
        "check a.jar --exercise palindrom        | Did you mean palindrome?",
        "check a.jar --assignment nowhere.yaml   | nowhere.yaml",
        "check nowhere.jar                       | nowhere.jar",
        "trace a.jar revers                      | Did you mean reverse?",
        "grade folder                            | --out",
        "grade folder --out results --jobs 0     | --jobs must be at least 1",
        "grade nowhere --out results             | nowhere"
      })
  void badUsageNamesItsCauseAndWritesNothing(String line, String cause) {
    CommandResult outcome = InProcess.taba((Object[]) line.split(" "));
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).startsWith("taba: ").contains(cause).doesNotContain("\tat ");
    assertThat(outcome.out()).isEmpty();
    assertThat(Path.of("results")).doesNotExist();
  }

  @Test
  void optionsNarrowTheAssignmentAndReplaceItsSeed() throws IOException {
    Path file =
        Files.writeString(
            dir.resolve("lab.yaml"), "seed: 5\nexercises: [reverse, convolve, palindrome]\n");
    assertThat(assignment("--assignment", file.toString()).seed()).isEqualTo(5);
    Assignment narrowed =
        assignment("--assignment=" + file, "--seed=9", "--exercise=palindrome,reverse");
    assertThat(narrowed.seed()).isEqualTo(9);
    assertThat(narrowed.tasks())
        .extracting(Assignment.Task::id)
        .containsExactly("reverse", "palindrome");
    assertThat(
            InProcess.taba("check", "a.jar", "--assignment", file, "--exercise", "prefixes").err())
        .contains("does not include prefixes");
  }

  private static Assignment assignment(String... args) {
    return CommandLine.populateCommand(new AssignmentOptions(), args).assignment();
  }
}
