package taba.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static taba.grader.Launch.JAR;
import static taba.grader.Launch.JAVA_HOME;
import static taba.grader.Launch.ROOT;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.Launch;
import taba.grader.model.Verdict;
import taba.grader.report.store.ReportJson.ExerciseJson;
import taba.grader.report.store.ResultsReader;
import taba.grader.report.store.StoredReports;

/** The grader away from the build that made it. */
class InstalledIT {
  @TempDir Path dir;

  @Test
  void aCloneBuildsItselfAndGradesTheSamplesEvenIfTwoLaunchersStartAtOnce() throws Exception {
    Launch.needs("git");
    Launch.needs("sh");
    Path clone = cloneOfTheWorkingTree();
    Path launcher = Files.createSymbolicLink(dir.resolve("link"), Path.of("a clone/taba"));
    String path =
        Path.of(System.getProperty("maven.home"), "bin")
            + File.pathSeparator
            + System.getenv("PATH");
    Map<String, String> tools = Map.of("PATH", path);

    List<String> grade =
        List.of("grade", "a clone/submissions-sample", "--out=results", "--exercise=convolve");
    try (Launch other = Launch.of(dir, tools, launcher, "--version")) {
      Launch.of(dir, tools, launcher, grade).exits(0);
      assertThat(other.exits(0).out()).matches("taba \\d+\\.\\d+\\.\\d+\\+[0-9a-f]{12}\\R");
    }
    assertThat(ResultsReader.scores(dir.resolve("results")).submissions())
        .hasSize(8)
        .first()
        .satisfies(best -> assertThat(best.score()).isEqualTo(best.maxScore()));
    assertThat(
            Launch.of(dir, "git", "-C", clone, "ls-files", "-mo", "--exclude-standard")
                .exits(0)
                .out())
        .isEmpty();
    assertThat(Launch.of(dir, tools, launcher, "--version").exits(0).err()).isEmpty();

    Path moved = Files.move(clone, dir.resolve("moved"));
    launcher = moved.resolve("taba");
    Launch.of(dir, tools, launcher, "--version").exits(0);
    assertThat(moved.resolve("grader/target").toFile().list((in, name) -> name.endsWith(".jsa")))
        .as("the class-data archive of the old place is not used")
        .hasSize(2);

    Path pom = Files.writeString(moved.resolve("pom.xml"), "broken");
    Files.setLastModifiedTime(pom, FileTime.fromMillis(System.currentTimeMillis() + 5_000));
    assertThat(Launch.of(dir, tools, launcher, "--version").exits(3).err())
        .contains("building", "the build failed");
    assertThat(moved.resolve("grader/target")).isDirectoryNotContaining("glob:**/build.*");
  }

  @Test
  void withoutACompilerJarsAreGradedAndSourcesAreToldWhyNot() throws Exception {
    Path bin = JAVA_HOME.resolve("bin");
    Launch.of(dir, bin.resolve("jlink"), "--add-modules=java.se", "--output=jre").exits(0);
    Path source = GoodAnswer.writeInto(dir.resolve("inbox/source"));
    Launch.of(dir, bin.resolve("javac"), "-proc:none", "-cp", JAR, "-d", "classes", source)
        .exits(0);
    Launch.of(dir, bin.resolve("jar"), "cf", "inbox/built.jar", "-C", "classes", ".").exits(0);
    List<String> grade = List.of("grade", "inbox", "--out=results", "--exercise=first-and-last");

    Launch.of(dir, dir.resolve("jre/bin/java"), "-jar", JAR, grade).exits(0);
    assertThat(exercise("built").verdict()).isEqualTo(Verdict.ACCEPTED);
    assertThat(exercise("source").verdict()).isEqualTo(Verdict.INVALID);
    assertThat(exercise("source").message()).contains("compiler", "JDK");

    Launch.taba(dir, grade).exits(0);
    assertThat(exercise("source").verdict()).as("with a JDK again").isEqualTo(Verdict.ACCEPTED);
  }

  /** What a clone would hold if everything were committed as it stands. */
  private Path cloneOfTheWorkingTree() throws Exception {
    assumeTrue(Files.exists(ROOT.resolve(".git")), "These sources are not a git checkout");
    Path clone = dir.resolve("a clone");
    String files =
        Launch.of(ROOT, "git", "ls-files", "-z", "-co", "--exclude-standard").exits(0).out();
    for (String file : files.split("\0", -1)) {
      if (Files.isRegularFile(ROOT.resolve(file))) {
        Files.createDirectories(clone.resolve(file).getParent());
        Files.copy(ROOT.resolve(file), clone.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    Launch.of(clone, "git", "init", "-q").exits(0);
    Launch.of(clone, "git", "add", "-A").exits(0);
    return clone;
  }

  private ExerciseJson exercise(String submission) {
    return StoredReports.read(dir.resolve("results"), submission).exercises().get(0);
  }
}
