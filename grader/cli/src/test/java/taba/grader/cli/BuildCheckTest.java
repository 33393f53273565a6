package taba.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildCheckTest {
  @Test
  void onlyANewerInputMakesTheJarStale(@TempDir Path root) throws IOException {
    Instant built = Instant.now().plusSeconds(100);
    write(root.resolve("grader/target/taba.jar"), built);
    write(root.resolve("grader/core/src/main/java/A.java"), built.minusSeconds(10));
    write(root.resolve("grader/core/src/test/java/ATest.java"), built.plusSeconds(10));
    assertThat(BuildCheck.isStale(root)).isFalse();
    write(root.resolve("exercises/src/main/java/B.java"), built.plusSeconds(10));
    assertThat(BuildCheck.isStale(root)).isTrue();
  }

  private static void write(Path file, Instant time) throws IOException {
    Files.createDirectories(file.getParent());
    Files.setLastModifiedTime(Files.createFile(file), FileTime.from(time));
  }
}
