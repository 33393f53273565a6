package taba.grader.batch.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import course.faulty.FaultyProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.CommandResult;
import taba.grader.cli.InProcess;
import taba.grader.intake.Zips;
import taba.spi.ExerciseProvider;
import taba.spi.ReferenceProvider;

/** {@code taba verify} fails on each kind of false declaration in an instructor's JAR. */
@Tag("slow")
class MisdeclaredTest {
  private record Run(int exit, String out) {}

  @TempDir static Path folder;
  private static Run faulty;

  @BeforeAll
  static void verifyTheFaultyJar() throws IOException {
    Map<String, byte[]> services = new TreeMap<>();
    for (Class<?> service : List.of(ExerciseProvider.class, ReferenceProvider.class)) {
      services.put(
          "META-INF/services/" + service.getName(), FaultyProvider.class.getName().getBytes(UTF_8));
    }
    Path jar = Files.write(folder.resolve("faulty.jar"), Zips.zip(services));
    faulty =
        verify(
            "--exercises-jar", jar.toString(), "--exercise", "length,unanswered,disputed,reverse");
  }

  private static Run verify(String... options) {
    CommandResult result =
        InProcess.taba(Stream.concat(Stream.of("verify"), Stream.of(options)).toArray());
    return new Run(result.exit(), result.out().replaceAll("\\s+", " "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          OtherStyle | accepted: direct It declares "accepted: tafa".
          OneCallMore | accepted: direct It claims n + 1 calls, which is 4 on [1, 2, 3], but makes 3.
          RightOnlyWhenLarge | accepted: direct It claims max(n, 2) calls, which is 2 on [], but makes 0.
          NotReallyEarly | accepted: direct It claims 2n calls, which is 6 on [1, 2, 3], but makes 3.
          NoNonSolution | accepted: direct It declares "rejected: calls".
          NoSolution | rejected: calls, traversals It declares "accepted: direct".
          OneRuleShort | rejected: calls, traversals It declares "rejected: calls".
          WrongAnswer | wrong It declares "accepted: direct". It is off by one: the number in every answer is 1 too large. On [] the theorem gives 0. Found: 1.
          Undeclared | not graded It needs exactly one of @Solution and @NonSolution.
          BadFormula | not graded In the formula "n +", expected
          """)
  void theFalseDeclarationIsNamed(String program, String explanation) {
    assertThat(faulty.out())
        .containsPattern("FAIL " + program + " [^A-Z]*\\Q" + explanation + "\\E");
  }

  @Test
  void truthfulProgramsStillPassAndTheExitCodeIs1() {
    assertThat(faulty.out())
        .contains("ok Truthful own n 3 256 accepted: direct")
        .endsWith("Not verified: length, unanswered, disputed. ");
    assertThat(faulty.exit()).isEqualTo(1);
  }

  @Test
  void anExerciseNeedsASolution() {
    assertThat(faulty.out()).contains("unanswered (budget n) FAIL It has no reference solution.");
  }

  @Test
  void aSolutionMustSatisfyTheTheorem() {
    assertThat(faulty.out())
        .containsPattern(
            "disputed \\(budget n\\) FAIL It cannot be graded. .*the theorem of disputed gives 5");
  }

  @Test
  void aStyleThatTheAssignmentRequiresIsNotHeldAgainstTheReferences() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("assignment.yaml"), "exercises:\n  - id: reverse\n    style: fold\n");
    Run run = verify("--assignment", file.toString());
    assertThat(run.out()).contains("ok ReverseDirect", "Verified 5 programs of 1 exercise:");
    assertThat(run.exit()).isZero();
  }
}
