package taba.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Mistake;
import taba.grader.packaging.hosted.Archives;
import taba.grader.packaging.hosted.Shell;
import taba.grader.report.store.ResultsReader;

/** Follows docs/own-exercise.md. */
class OwnExerciseIT {
  private static final String JAR = "--exercises-jar=course.jar";
  private static final String FILE = "--assignment=assignment.yaml";
  private static final String ONLY = "--exercise=mirror-matches";

  @TempDir static Path folder;
  private static Shell shell;

  @BeforeAll
  static void buildAgainstTheJarAlone() throws Exception {
    PathUtils.copyDirectory(Path.of("../../docs/own-exercise").toRealPath(), folder);
    Path classes = folder.resolve("classes");
    Archives.compile(Archives.files(folder.resolve("src")), Shell.TABA_JAR, classes);
    Archives.jar(folder.resolve("course.jar"), classes, folder.resolve("resources"));
    shell = new Shell(folder);
  }

  @Test
  void isListed() throws Exception {
    assertThat(shell.taba("list", "--json", JAR).expect(0).json().findValuesAsText("id"))
        .startsWith("self-convolve")
        .endsWith("mirror-matches");
    assertThat(shell.taba("list", "--json", FILE).expect(0).json().findValuesAsText("id"))
        .containsExactly("self-convolve", "mirror-matches");
  }

  @Test
  void isShownAsThePageSays() throws Exception {
    String shown = shell.taba("show", "mirror-matches", FILE).expect(0).out();
    assertThat(shown).contains("mirrorMatches([1, 2, 3, 1]) = 2");
    assertThat(Files.readString(Path.of("../../docs/own-exercise.md")))
        .containsIgnoringNewLines(shown);
  }

  @Test
  void isVerified() throws Exception {
    for (String source : List.of(JAR, FILE)) {
      assertThat(shell.taba("verify", source, ONLY).expect(0).out())
          .contains("ThereAndBack", "ReverseFirst");
    }
  }

  @Test
  void isGradedFromTheCommandLine() throws Exception {
    assertThat(
            shell.taba("check", "submissions/student-01.java", JAR, "--json").expect(0).verdicts())
        .containsEntry("mirror-matches", "accepted");
  }

  @Test
  void isGradedFromTheAssignmentFile() throws Exception {
    shell.taba("grade", "submissions", FILE, "--out", "results").expect(0);

    List<SubmissionScore> submissions =
        ResultsReader.scores(folder.resolve("results")).submissions();
    assertThat(submissions.get(0).score()).isEqualByComparingTo("5");
    assertThat(submissions.get(1).exercises().get(1).mistake())
        .isEqualTo(Mistake.IDENTITY_COMPARISON);
  }
}
