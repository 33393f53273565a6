package taba.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.Launch;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Mistake;
import taba.grader.packaging.hosted.Archives;
import taba.grader.report.store.ResultsReader;

/** Follows docs/own-exercise.md. */
class OwnExerciseIT {
  private static final String JAR = "--exercises-jar=course.jar";
  private static final String FILE = "--assignment=assignment.yaml";
  private static final String ONLY = "--exercise=mirror-matches";

  @TempDir static Path folder;

  @BeforeAll
  static void buildAgainstTheJarAlone() throws Exception {
    PathUtils.copyDirectory(Path.of("../../docs/own-exercise").toRealPath(), folder);
    Path classes = folder.resolve("classes");
    Archives.compile(Archives.files(folder.resolve("src")), Launch.JAR.toString(), classes);
    Archives.jar(folder.resolve("course.jar"), classes, folder.resolve("resources"));
  }

  @Test
  void isListed() throws Exception {
    assertThat(Launch.taba(folder, "list", "--json", JAR).exits(0).json().findValuesAsText("id"))
        .startsWith("self-convolve")
        .endsWith("mirror-matches");
    assertThat(Launch.taba(folder, "list", "--json", FILE).exits(0).json().findValuesAsText("id"))
        .containsExactly("self-convolve", "mirror-matches");
  }

  @Test
  void isShownAsThePageSays() throws Exception {
    String shown = Launch.taba(folder, "show", "mirror-matches", FILE).exits(0).out();
    assertThat(shown).contains("mirrorMatches([1, 2, 3, 1]) = 2");
    assertThat(Files.readString(Path.of("../../docs/own-exercise.md")))
        .containsIgnoringNewLines(shown);
  }

  @Test
  void isVerified() throws Exception {
    for (String source : List.of(JAR, FILE)) {
      assertThat(Launch.taba(folder, "verify", source, ONLY).exits(0).out())
          .contains("ThereAndBack", "ReverseFirst");
    }
  }

  @Test
  void isGradedFromTheCommandLine() throws Exception {
    assertThat(
            Launch.taba(folder, "check", "submissions/student-01.java", JAR, "--json")
                .exits(0)
                .verdicts())
        .containsEntry("mirror-matches", "accepted");
  }

  @Test
  void isGradedFromTheAssignmentFile() throws Exception {
    Launch.taba(folder, "grade", "submissions", FILE, "--out", "results").exits(0);

    List<SubmissionScore> submissions =
        ResultsReader.scores(folder.resolve("results")).submissions();
    assertThat(submissions.get(0).score()).isEqualByComparingTo("5");
    assertThat(submissions.get(1).exercises().get(1).mistake())
        .isEqualTo(Mistake.IDENTITY_COMPARISON);
  }
}
