package taba.grader.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.Fixtures;
import taba.grader.Launch;

/** A student's build may pack the whole of the starter's grader in with the solutions. */
class FatJarIT {
  @Test
  void nothingOfThePackagedGraderCountsAsTheStudents(@TempDir Path folder) throws IOException {
    Path fat = Files.copy(Launch.JAR, folder.resolve("fat.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(fat)) {
      Files.write(
          jar.getPath("Mine.class"),
          Fixtures.code("Mine", "public class Mine {}").classes().get("Mine"));
    }

    assertThat(SubmissionReader.single(fat).read().code().classes().keySet())
        .containsExactly("Mine");
  }
}
